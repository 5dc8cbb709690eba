import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.*;
import java.nio.file.*;
import java.util.*;
import javax.tools.ToolProvider;
import org.openapitools.codegen.DefaultGenerator;
import org.openapitools.codegen.config.CodegenConfigurator;

/** Runs OpenAPI Generator and javac for every trial in one JVM. */
public class Generator {
  public static void main(String[] arguments) throws IOException {
    PrintStream answers = System.out;
    System.setOut(System.err);
    System.setProperty("log.level", "error");
    ObjectMapper json = new ObjectMapper();
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = requests.readLine()) != null; ) {
      try {
        JsonNode request = json.readTree(line);
        if (request.has("target")) generate(request);
        else compile(request);
        answers.println("{}");
      } catch (Exception | Error error) {
        answers.println(json.writeValueAsString(Map.of("error", error.toString())));
      }
    }
  }

  static void generate(JsonNode request) {
    CodegenConfigurator settings = new CodegenConfigurator()
        .setGeneratorName(request.get("target").asText())
        .setInputSpec(request.get("file").asText())
        .setOutputDir(request.get("output").asText());
    for (String unwanted : List.of("apiDocs", "modelDocs", "apiTests", "modelTests"))
      settings.addGlobalProperty(unwanted, "false");
    new DefaultGenerator().opts(settings.toClientOptInput()).generate();
  }

  static void compile(JsonNode request) throws IOException {
    String classpath = String.join(File.pathSeparator, filesIn(request.get("jars").asText(), ".jar"));
    List<String> arguments = new ArrayList<>(List.of("-parameters", "-proc:none", "-nowarn", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-cp", classpath, "-d", request.get("classes").asText()));
    arguments.addAll(filesIn(request.get("sources").asText(), ".java"));
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    if (ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new)) != 0)
      throw new IOException(log.toString().replaceAll("\\S*/(\\w+\\.java)", "$1"));
  }

  static List<String> filesIn(String folder, String ending) throws IOException {
    try (var files = Files.walk(Path.of(folder))) {
      return files.filter(Files::isRegularFile).map(Path::toString).filter(name -> name.endsWith(ending)).toList();
    }
  }
}
