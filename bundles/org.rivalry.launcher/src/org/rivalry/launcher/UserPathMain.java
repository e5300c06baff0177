package org.rivalry.launcher;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.Advapi32Util;
import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinDef;
import com.sun.jna.platform.win32.WinReg;
import com.sun.jna.platform.win32.WinUser;
import java.io.IOException;

/**
 * Puts the installation's {@code bin} on a Windows user's PATH, or takes it off. NSIS and {@code
 * setx} would both cut a PATH of more than 1024 characters.
 */
public final class UserPathMain {
  private static final String KEY = "Environment";
  private static final String VALUE = "Path";
  private static final int WM_SETTINGCHANGE = 0x1A;
  private static final int TIMEOUT_MS = 1000;

  private UserPathMain() {}

  /** The argument is {@code add} or {@code remove}. */
  public static void main(String[] arguments) throws IOException {
    String folder = Installation.find(UserFolders.ofProcess()).home().resolve("bin").toString();
    WinReg.HKEY user = WinReg.HKEY_CURRENT_USER;
    SearchPath before =
        new SearchPath(
            Advapi32Util.registryValueExists(user, KEY, VALUE)
                ? Advapi32Util.registryGetStringValue(user, KEY, VALUE)
                : "");
    SearchPath after = arguments[0].equals("add") ? before.with(folder) : before.without(folder);
    if (!after.equals(before)) {
      Advapi32Util.registrySetExpandableStringValue(user, KEY, VALUE, after.text());
      tellExplorer();
    }
  }

  /** So that terminals opened from now on have the new PATH. */
  private static void tellExplorer() {
    try (Memory name = new Memory((KEY.length() + 1L) * Native.WCHAR_SIZE)) {
      name.setWideString(0, KEY);
      User32.INSTANCE.SendMessageTimeout(
          WinUser.HWND_BROADCAST,
          WM_SETTINGCHANGE,
          new WinDef.WPARAM(0),
          new WinDef.LPARAM(Pointer.nativeValue(name)),
          WinUser.SMTO_ABORTIFHUNG,
          TIMEOUT_MS,
          new WinDef.DWORDByReference());
    }
  }
}
