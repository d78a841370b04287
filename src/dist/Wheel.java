import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Packs the Python package and the archive's simulator into a wheel. It is in Java so that the
 * build needs no Python. The arguments are the package's project folder and the archive.
 */
public final class Wheel {
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");

  /** The same sources give the same wheel. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final ZipOutputStream out;
  private final String project;
  private final String info;
  private final StringBuilder record = new StringBuilder();

  private Wheel(ZipOutputStream out, String project, String name) {
    this.out = out;
    this.project = project;
    info = name + ".dist-info/";
  }

  /** Writes the wheel beside the archive. */
  public static void main(String[] args) throws IOException, NoSuchAlgorithmException {
    Path sources = Path.of(args[0]);
    Path archive = Path.of(args[1]);
    String project = Files.readString(sources.resolve("pyproject.toml"));
    String name = "cnoma-" + values(project, "version").get(0);
    Path file = archive.resolveSibling(name + "-py3-none-any.whl");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      Wheel wheel = new Wheel(out, project, name);
      wheel.addPackage(sources.resolve("cnoma"));
      wheel.addSimulator(archive);
      wheel.addMetadata();
    }
  }

  private void addPackage(Path folder) throws IOException, NoSuchAlgorithmException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString();
        if (name.endsWith(".py") || name.equals("py.typed")) {
          add("cnoma/" + name, Files.readAllBytes(file));
        }
      }
    }
  }

  private void addSimulator(Path archive) throws IOException, NoSuchAlgorithmException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName().substring(entry.getName().indexOf('/') + 1);
        if (name.matches("bin/cnoma|lib/.+\\.jar")) {
          add("cnoma/simulator/" + name, zip.getInputStream(entry).readAllBytes());
        } else if (!entry.isDirectory() && name.matches("LICENSE|NOTICE|licenses/.+")) {
          String place = info + "licenses/" + name.replaceFirst("^licenses/", "libraries/");
          add(place, zip.getInputStream(entry).readAllBytes());
        }
      }
    }
  }

  private void addMetadata() throws IOException, NoSuchAlgorithmException {
    StringBuilder metadata = new StringBuilder("Metadata-Version: 2.1\nName: cnoma\n");
    metadata.append(fields("Version", "version")).append(fields("Summary", "description"));
    metadata.append(fields("Requires-Python", "requires-python"));
    metadata.append(fields("Requires-Dist", "dependencies"));
    add(info + "METADATA", metadata.toString());
    add(
        info + "WHEEL",
        "Wheel-Version: 1.0\nGenerator: cnoma\nRoot-Is-Purelib: true\nTag: py3-none-any\n");
    // Installed from source, the package has no such command, which would hide the real launcher.
    add(info + "entry_points.txt", "[console_scripts]\ncnoma = cnoma.__main__:main\n");
    add(info + "RECORD", record + info + "RECORD,,\n");
  }

  private String fields(String field, String key) {
    return String.join(
        "", values(project, key).stream().map(value -> field + ": " + value + "\n").toList());
  }

  /** The quoted texts on the line of a key. */
  private static List<String> values(String project, String key) {
    Matcher line = Pattern.compile("(?m)^" + key + " = (.*[\"\\]])$").matcher(project);
    if (!line.find()) {
      throw new IllegalArgumentException("pyproject.toml must give " + key + " on one line");
    }
    return QUOTED.matcher(line.group(1)).results().map(text -> text.group(1)).toList();
  }

  private void add(String name, String text) throws IOException, NoSuchAlgorithmException {
    add(name, text.getBytes(StandardCharsets.UTF_8));
  }

  private void add(String name, byte[] bytes) throws IOException, NoSuchAlgorithmException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(DATE);
    out.setLevel(name.endsWith(".jar") ? Deflater.NO_COMPRESSION : Deflater.DEFAULT_COMPRESSION);
    out.putNextEntry(entry);
    out.write(bytes);
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(bytes);
    String hash = Base64.getUrlEncoder().withoutPadding().encodeToString(digest);
    record.append(name + ",sha256=" + hash + "," + bytes.length + "\n");
  }
}
