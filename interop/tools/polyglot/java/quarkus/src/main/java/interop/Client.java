package interop;

import com.fasterxml.jackson.databind.*;
import io.quarkus.rest.client.reactive.QuarkusRestClientBuilder;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.annotations.QuarkusMain;
import jakarta.inject.Inject;
import jakarta.ws.rs.*;
import jakarta.ws.rs.client.ClientRequestFilter;
import java.io.*;
import java.lang.reflect.*;
import java.net.URI;
import java.util.*;

/** Makes each call with the REST client that the Quarkus OpenAPI Generator wrote. */
@QuarkusMain
public class Client implements QuarkusApplication {
  @Inject ObjectMapper json;

  public int run(String... arguments) throws IOException {
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = requests.readLine()) != null; ) {
      Map<String, Object> answer = new HashMap<>();
      try {
        answer.put("result", invoke(json.readTree(line)));
      } catch (Exception | Error error) {
        answer.put("error", (error instanceof InvocationTargetException ? error.getCause() : error).toString());
      }
      System.out.println(json.writeValueAsString(answer));
    }
    return 0;
  }

  Object invoke(JsonNode call) throws Exception {
    Class<?> type = Class.forName("org.openapi.quarkus." + call.get("name").asText() + "_json.api.DefaultApi");
    ClientRequestFilter addHeaders = request -> call.get("headers").properties()
        .forEach(header -> request.getHeaders().putSingle(header.getKey(), header.getValue().asText()));
    Object api = QuarkusRestClientBuilder.newBuilder()
        .baseUri(URI.create(call.get("url").asText())).register(addHeaders, Integer.MAX_VALUE).build(type);
    Method method = Arrays.stream(type.getMethods())
        .filter(each -> each.getName().equalsIgnoreCase(call.get("id").asText().replace("_", ""))).findFirst().orElseThrow();
    return method.invoke(api, Arrays.stream(method.getParameters())
        .map(each -> json.convertValue(valueFor(each, call), json.constructType(each.getParameterizedType()))).toArray());
  }

  /** The one argument that is no parameter is the body. */
  static JsonNode valueFor(Parameter argument, JsonNode call) {
    JsonNode given = call.get("parameters");
    if (argument.isAnnotationPresent(PathParam.class)) return given.get(argument.getAnnotation(PathParam.class).value());
    if (argument.isAnnotationPresent(QueryParam.class)) return given.get(argument.getAnnotation(QueryParam.class).value());
    if (argument.isAnnotationPresent(HeaderParam.class)) return given.get(argument.getAnnotation(HeaderParam.class).value());
    return argument.isAnnotationPresent(BeanParam.class) ? null : call.get("body");
  }
}
