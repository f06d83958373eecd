import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finishes the relocation of XMLBeans in the shaded jar. Its compiled schemas, the .xsb files, name
 * classes and type systems in a pool of strings, and some are filed under a class's name.
 */
final class RelocateSchemas {
  private static final String PREFIX = "dev.sheaf.shaded.";
  private static final Pattern RELOCATED =
      Pattern.compile(
          "(org\\.apache\\.(poi|xmlbeans)|(org\\.openxmlformats|com\\.microsoft)\\.schemas"
              + "|org\\.etsi\\.uri|org\\.w3\\.x2000)\\..*");
  private static final int MAGIC = 0xDA7ABABE;

  /** Three version numbers and the file's type. */
  private static final int HEADER_BYTES = 8;

  /** Stands for a count that does not fit 16 bits, and follows in 32. */
  private static final int WIDE_COUNT = 0xFFFF;

  public static void main(String[] args) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[0]))) {
      List<Path> schemas;
      try (Stream<Path> all = Files.walk(jar.getPath("/"))) {
        schemas = all.filter(path -> path.toString().endsWith(".xsb")).toList();
      }
      for (Path schema : schemas) {
        byte[] relocated = relocate(schema);
        Path target =
            jar.getPath(
                schema.toString().replace("/javaname/", "/javaname/" + PREFIX.replace('.', '/')));
        Files.delete(schema);
        Files.createDirectories(target.getParent());
        Files.write(target, relocated);
      }
    }
  }

  private static byte[] relocate(Path schema) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(schema)));
    if (in.readInt() != MAGIC) {
      throw new IOException(schema + " is no compiled schema");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(MAGIC);
    out.write(in.readNBytes(HEADER_BYTES));
    int count = in.readUnsignedShort();
    out.writeShort(count);
    if (count == WIDE_COUNT) {
      count = in.readInt();
      out.writeInt(count);
    }
    // String 0 is null, and is not stored.
    for (int i = 1; i < count; i++) {
      String text = in.readUTF();
      out.writeUTF(RELOCATED.matcher(text).matches() ? PREFIX + text : text);
    }
    in.transferTo(out);
    return bytes.toByteArray();
  }
}
