package org.rivalry.common.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a file whole or not at all: a failure or a kill leaves what was there before. */
public final class AtomicFile {
  /** Puts a file's content into a stream or a writer, and leaves that open. */
  @FunctionalInterface
  public interface Content<T> {
    void writeTo(T out) throws IOException;
  }

  private AtomicFile() {}

  /** Writes UTF-8 text. */
  public static void writeText(Path file, Content<Writer> content) throws IOException {
    write(file, utf8(content));
  }

  /** The bytes of some text. */
  public static Content<OutputStream> utf8(Content<Writer> content) {
    return stream -> {
      Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
      content.writeTo(out);
      out.flush();
    };
  }

  /** Writes bytes. A link is followed, and an existing file keeps its permissions. */
  public static void write(Path file, Content<OutputStream> content) throws IOException {
    try {
      replace(file, content);
    } catch (IOException e) {
      throw FileFault.writing(file, e);
    }
  }

  private static void replace(Path file, Content<OutputStream> content) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      // A pipe or a device cannot be replaced, and a folder fails here with the system's message.
      try (OutputStream out = Files.newOutputStream(file)) {
        content.writeTo(out);
      }
      return;
    }
    if (exists && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      writeDraft(draft, content);
      if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Moves.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (AccessDeniedException e) {
      throw new AccessDeniedException(file.toString());
    } catch (NoSuchFileException e) {
      throw new NoSuchFileException(file.toString(), null, "its folder does not exist");
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void writeDraft(Path draft, Content<OutputStream> content) throws IOException {
    try (FileChannel channel =
            FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16)) {
      content.writeTo(out);
      out.flush();
      channel.force(false);
    }
  }
}
