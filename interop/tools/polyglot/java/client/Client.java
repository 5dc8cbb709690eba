import com.google.gson.*;
import java.io.*;
import java.lang.reflect.*;
import java.net.*;
import java.util.*;
import okhttp3.*;

/** Makes each call with the client that OpenAPI Generator wrote for the target `java`. */
public class Client {
  static final String PACKAGE = "org.openapitools.client.";

  public static void main(String[] arguments) throws IOException {
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = requests.readLine()) != null; ) {
      JsonObject answer = new JsonObject();
      try {
        answer.add("result", invoke(JsonParser.parseString(line).getAsJsonObject()));
      } catch (Exception | Error error) {
        answer.addProperty("error", (error instanceof InvocationTargetException ? error.getCause() : error).toString());
      }
      System.out.println(answer);
    }
  }

  static JsonElement invoke(JsonObject call) throws Exception {
    URL classes = new File(call.get("folder").getAsString(), "classes").toURI().toURL();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes})) {
      Class<?> clientClass = loader.loadClass(PACKAGE + "ApiClient");
      OkHttpClient.Builder http = sending(call.getAsJsonObject("headers"));
      if (loader.findResource("Unlabelled.class") != null)
        http.addInterceptor((Interceptor) loader.loadClass("Unlabelled").getConstructor().newInstance());
      Object client = clientClass.getConstructor(OkHttpClient.class).newInstance(http.build());
      clientClass.getMethod("setBasePath", String.class).invoke(client, call.get("url").getAsString());
      Object api = loader.loadClass(PACKAGE + "api.DefaultApi").getConstructor(clientClass).newInstance(client);
      Gson gson = (Gson) loader.loadClass(PACKAGE + "JSON").getMethod("getGson").invoke(null);

      String name = plain(call.get("id").getAsString() + (call.get("isRaw").getAsBoolean() ? "Call" : ""));
      Method method = Arrays.stream(api.getClass().getMethods())
          .filter(each -> plain(each.getName()).equals(name)).findFirst().orElseThrow();
      Object[] values = Arrays.stream(method.getParameters())
          .map(parameter -> gson.fromJson(valueFor(parameter, call), parameter.getParameterizedType())).toArray();
      Object result = method.invoke(api, values);
      return gson.toJsonTree(result instanceof Call raw ? raw.execute().body().string() : result);
    }
  }

  /** The one argument that is named after no parameter, and is a model or any value, is the body. */
  static JsonElement valueFor(Parameter parameter, JsonObject call) {
    for (var given : call.getAsJsonObject("parameters").entrySet())
      if (plain(given.getKey()).equals(plain(parameter.getName()))) return given.getValue();
    boolean isModel = parameter.getType().getName().startsWith(PACKAGE + "model.") && !parameter.getType().isEnum();
    return isModel || parameter.getName().equals("body") ? call.get("body") : null;
  }

  static OkHttpClient.Builder sending(JsonObject headers) {
    return new OkHttpClient.Builder().addNetworkInterceptor(chain -> {
      Request.Builder request = chain.request().newBuilder();
      headers.entrySet().forEach(header -> request.header(header.getKey(), header.getValue().getAsString()));
      return chain.proceed(request.build());
    });
  }

  static String plain(String name) {
    return name.replaceAll("[^A-Za-z0-9]", "").toLowerCase();
  }
}
