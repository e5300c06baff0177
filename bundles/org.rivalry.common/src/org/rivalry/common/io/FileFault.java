package org.rivalry.common.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Why a file could not be read or written, in the words that the window and the commands share.
 *
 * @param place the file or folder; empty if the system did not say
 * @param advice the cause and the remedy
 */
public record FileFault(String place, String advice) {
  /** A user knows the folder that was to get the work, and not the hidden draft in it. */
  private static final Pattern DRAFT =
      Pattern.compile("(^|[/\\\\])\\.[0-9a-f-]{36}\\.(part|incomplete)([/\\\\].*)?$");

  private static final Pattern NO_ROOM = Pattern.compile("(?i)space|quota");

  private static final class Explained extends IOException {
    private final String place;
    private final String advice;

    Explained(FileFault fault, IOException cause) {
      super(fault.message(), cause);
      place = fault.place();
      advice = fault.advice();
    }
  }

  public static FileFault of(IOException failure) {
    if (failure instanceof Explained explained) {
      return new FileFault(explained.place, explained.advice);
    }
    Throwable cause = firstCause(failure);
    if (cause instanceof FileSystemException known) {
      // A copy names its source first, but it is the target's disk that is full.
      boolean full = NO_ROOM.matcher(Objects.toString(known.getReason(), "")).find();
      String source = Objects.toString(known.getFile(), "");
      String place = full ? Objects.toString(known.getOtherFile(), source) : source;
      return new FileFault(DRAFT.matcher(place).replaceFirst(""), advice(known));
    }
    return new FileFault(
        "", advice(Objects.toString(cause.getMessage(), "Reading or writing failed")));
  }

  /** The same failure, naming the file that was being written: a full disk's does not. */
  public static IOException writing(Path file, IOException failure) {
    Throwable cause = firstCause(failure);
    if (cause.getClass() != IOException.class) {
      return failure;
    }
    IOException named = new FileSystemException(file.toString(), null, cause.getMessage());
    named.initCause(failure);
    return named;
  }

  /** A failure that is told in just these words. */
  public IOException asException(IOException cause) {
    return new Explained(this, cause);
  }

  /** On one line. */
  public String message() {
    return place.isEmpty() ? advice : place + ": " + advice;
  }

  /** Libraries wrap what the system said. */
  private static Throwable firstCause(Throwable failure) {
    @Nullable Throwable cause = failure.getCause();
    return cause == null || failure instanceof FileSystemException ? failure : firstCause(cause);
  }

  private static String advice(FileSystemException failure) {
    if (failure instanceof AccessDeniedException) {
      return "Permission was denied. Change its permissions, or choose another place.";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "This exists already. Move it, or choose another name.";
    }
    if (failure instanceof FileSystemLoopException) {
      return "This link leads back to a folder that holds it. Remove the link.";
    }
    @Nullable String reason = failure.getReason();
    if (failure instanceof NoSuchFileException) {
      return (reason == null ? "There is no such file or folder." : sentence(reason))
          + " Check the path.";
    }
    return advice(reason == null ? "This cannot be used" : reason);
  }

  /** The system words its reasons in the user's language, so the last remedy must suit any. */
  private static String advice(String reason) {
    if (NO_ROOM.matcher(reason).find()) {
      return sentence(reason) + " Free some space there, or choose another place.";
    }
    return sentence(reason) + " Check the path, and that its disk can be written to and has room.";
  }

  private static String sentence(String reason) {
    String words = reason.strip().replaceFirst("\\.$", "");
    return words.isEmpty() ? "" : Character.toUpperCase(words.charAt(0)) + words.substring(1) + ".";
  }
}
