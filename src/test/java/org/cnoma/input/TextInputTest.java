package org.cnoma.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
  private static final String TEXT = "caf\u00e9 \u20ac\n\n5 \u00b5s\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void everyEncodingGivesTheSameText(String encoding, boolean marked) throws IOException {
    assertThat(read(((marked ? "\uFEFF" : "") + TEXT).getBytes(encoding))).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void everyLineEndGivesTheSameLinesAcrossBuffers(String lineEnd) throws IOException {
    assertThat(read(("a" + lineEnd).repeat(20_000).getBytes(UTF_8)))
        .isEqualTo("a\n".repeat(20_000));
  }

  @Test
  void gzipIsRecognisedByContentAndACutIsReported() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream zip = new GZIPOutputStream(bytes)) {
      zip.write(TEXT.getBytes(UTF_8));
    }
    assertThat(read(bytes.toByteArray())).isEqualTo(TEXT);
    assertThatThrownBy(() -> read(Arrays.copyOf(bytes.toByteArray(), 20)))
        .hasMessageContaining("cut short");
  }

  @Test
  void whatIsNotTextIsNamed() {
    assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4})).hasMessageContaining("workbook");
    assertThatThrownBy(() -> read("text\nab\0".getBytes(UTF_8)))
        .hasMessageContaining(":2: holds binary");
    assertThatThrownBy(() -> TextInput.open(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> TextInput.open(folder.resolve("absent")))
        .hasMessageContaining("no such file");
  }

  @Test
  void textOverTheLimitsIsRefused() {
    assertThatThrownBy(() -> read("line\n".repeat(30_000).getBytes(UTF_8)))
        .hasMessageContaining("limit of 100000");
    assertThatThrownBy(() -> read("x".repeat(16_000_001).getBytes(UTF_8)))
        .hasMessageContaining(":1: the line is over the limit");
  }

  private String read(byte[] bytes) throws IOException {
    return TextInput.readAll(Files.write(folder.resolve("file"), bytes), 100_000);
  }
}
