import com.fasterxml.jackson.databind.*;
import java.io.*;
import java.lang.reflect.*;
import java.net.*;
import java.net.http.*;
import java.util.*;
import org.aopalliance.intercept.*;
import org.springframework.aop.framework.Advised;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.*;

/** Starts the application that OpenAPI Generator wrote for the target `spring`, and implements its controllers. */
public class Server {
  static final HttpClient HTTP = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  static ConfigurableApplicationContext running;

  public static void main(String[] arguments) throws IOException {
    PrintStream answers = System.out;
    System.setOut(System.err);
    ObjectMapper json = new ObjectMapper();
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = requests.readLine()) != null; ) {
      try {
        answers.println(json.writeValueAsString(Map.of("result", start(json.readTree(line)))));
      } catch (Exception | Error error) {
        answers.println(json.writeValueAsString(Map.of("error", error.toString())));
      }
    }
    System.exit(0);
  }

  static String start(JsonNode request) throws Exception {
    if (running != null) running.close();
    URL classes = new File(request.get("folder").asText(), "classes").toURI().toURL();
    ClassLoader loader = new URLClassLoader(new URL[] {classes});
    Thread.currentThread().setContextClassLoader(loader);
    Class<?> application = loader.loadClass("org.openapitools.OpenApiGeneratorApplication");
    running = new SpringApplication(new DefaultResourceLoader(loader), application).run(
        "--server.address=127.0.0.1", "--server.port=0", "--server.shutdown=immediate",
        "--server.tomcat.basedir=" + request.get("folder").asText(), "--server.error.include-message=always",
        "--logging.level.root=error", "--spring.jackson.default-property-inclusion=non_null");
    ObjectMapper json = running.getBean(ObjectMapper.class);
    URI handler = URI.create(request.get("handler").asText());
    // Spring has wrapped each controller to validate its arguments. The handler comes after that.
    for (Object controller : running.getBeansWithAnnotation(Controller.class).values())
      if (controller instanceof Advised advised)
        advised.addAdvice((MethodInterceptor) call ->
            call.getMethod().getReturnType() == ResponseEntity.class ? handle(call, handler, json) : call.proceed());
    return running.getEnvironment().getProperty("local.server.port");
  }

  /** Reports the arguments, and answers with a value of the type that the method declares. */
  static Object handle(MethodInvocation call, URI handler, ObjectMapper json) throws Exception {
    Map<String, Object> query = new HashMap<>(), params = new LinkedHashMap<>(), headers = new HashMap<>();
    Map<String, Object> seen = new HashMap<>(Map.of("query", query, "params", params, "headers", headers));
    Parameter[] parameters = call.getMethod().getParameters();
    for (int index = 0; index < parameters.length; index++) {
      Parameter parameter = parameters[index];
      Object value = call.getArguments()[index];
      if (value == null) continue;
      if (parameter.isAnnotationPresent(RequestBody.class)) seen.put("body", value);
      else if (parameter.isAnnotationPresent(PathVariable.class)) params.put(parameter.getName(), value);
      else if (parameter.isAnnotationPresent(RequestHeader.class))
        headers.put(parameter.getAnnotation(RequestHeader.class).value().toLowerCase(), value);
      // A map in the query is exploded, so Spring fills it with the whole query.
      else if (parameter.isAnnotationPresent(RequestParam.class) && !(value instanceof Map))
        query.put(parameter.getAnnotation(RequestParam.class).value(), value);
    }
    HttpResponse<String> answer = HTTP.send(
        HttpRequest.newBuilder(handler).POST(HttpRequest.BodyPublishers.ofString(json.writeValueAsString(seen))).build(),
        HttpResponse.BodyHandlers.ofString());
    String mediaType = answer.headers().firstValue("content-type").orElseThrow();
    Type type = ((ParameterizedType) call.getMethod().getGenericReturnType()).getActualTypeArguments()[0];
    Object body = mediaType.endsWith("json") ? json.readValue(answer.body(), json.constructType(type)) : answer.body();
    return ResponseEntity.ok().header("Content-Type", mediaType).body(body);
  }
}
