import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import net.openhft.chronicle.hash.VanillaGlobalMutableState;
import net.openhft.chronicle.values.ValueModel;

/**
 * Saves the one class that Chronicle Map would otherwise compile at every start, which costs more
 * than half a second and needs a JDK.
 */
public final class GenerateChronicleState {
  private static final String NAME = "VanillaGlobalMutableState$$Native";

  private GenerateChronicleState() {}

  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    Path source = Path.of(args[0], "net/openhft/chronicle/hash", NAME + ".java");
    Method generate =
        Class.forName("net.openhft.chronicle.values.Generators")
            .getDeclaredMethod("generateNativeClass", ValueModel.class, String.class);
    generate.setAccessible(true);
    String text =
        (String) generate.invoke(null, ValueModel.acquire(VanillaGlobalMutableState.class), NAME);
    // Generated code is not ours to lint.
    text = text.replaceFirst("public class", "@SuppressWarnings({\"cast\", \"rawtypes\"}) $0");
    // An untouched file keeps the compiler from rebuilding everything.
    if (!Files.exists(source) || !Files.readString(source).equals(text)) {
      Files.createDirectories(source.getParent());
      Files.writeString(source, text);
    }
  }
}
