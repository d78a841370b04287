package org.cnoma.campaign;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.cnoma.input.InputCache;
import org.cnoma.input.Internal;

/** SHA-256 digests, by which a resumed job knows that its inputs are still the same. */
@Internal
public final class Fingerprints {
  /** The cache key that distinguishes a file's digest from other results for the same file. */
  private record Digest() {}

  private Fingerprints() {}

  /** The digest of a file's bytes, as {@code sha256sum} prints it. */
  public static String of(Path file) throws IOException {
    MessageDigest digest = sha256();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** The digest of a file. It is cached for as long as the file's size and time stay the same. */
  public static String of(Path file, InputCache cache) throws IOException {
    try {
      return cache.read(file, new Digest(), String.class, () -> unchecked(file));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** The digest of a text in UTF-8. */
  public static String of(String text) {
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static String unchecked(Path file) {
    try {
      return of(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
