package dev.kitsmith.compatibility;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.Running;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.Yaml;

/** The commands, settings and routes, as the command line shows them in an empty folder. */
final class CommandLineFacts {
  private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+(?: [a-z]+)?)  +\\S");
  private static final Pattern FLAG = Pattern.compile("(?m)^  (--[a-z-]+)( \\S+)?  ");
  private static final Pattern CHOICES = Pattern.compile("expected one of (.*)");

  private static final List<String> ROUTES =
      List.of(
          "/",
          "/default",
          "/default/",
          "/default/styleguide.html",
          "/default/styles.css",
          "/default/styles.css?variant=windows",
          "/default/manifest.json",
          "/.kitsmith/client.js",
          "/.kitsmith/events",
          "/.kitsmith",
          "/missing");

  private CommandLineFacts() {}

  static Facts commands(Path folder) {
    Facts facts = new Facts();
    facts.add("--version", "exit " + Cli.run(folder, "--version").exit());
    Matcher command = COMMAND.matcher(Cli.run(folder, "--help").ok().out());
    while (command.find()) {
      String name = command.group(1);
      Matcher flag = FLAG.matcher(Cli.run(folder, (name + " --help").split(" ", -1)).ok().out());
      while (flag.find()) {
        facts.add(name, flag.group(1) + (flag.group(2) == null ? "" : " VALUE"));
      }
    }
    // A command lists the values that it takes when it is given another.
    for (String call :
        List.of(
            "completion",
            "diff . . --format",
            "serve --variant",
            "tokens . --format",
            "sprite . --out out --engine",
            "sprite . --out out --format",
            "sprite . --out out --layout",
            "sprite . --out out --unpaired")) {
      Matcher choices = CHOICES.matcher(Cli.run(folder, (call + " zzzzzz").split(" ", -1)).err());
      facts.add(call, choices.find() ? choices.group(1).split(", ", -1) : new String[0]);
    }
    return facts;
  }

  /** Read from the schema, which {@code SchemasTest} holds to what the settings reader takes. */
  static Facts settings(Path folder) {
    Cli.run(folder, "init").ok();
    Map<?, ?> schema = new Yaml().load(Kits.read(folder, ".schemas/kitsmith.schema.json"));
    Facts facts = new Facts();
    setting("", schema, schema, facts);
    return facts;
  }

  private static void setting(String key, Object part, Map<?, ?> schema, Facts facts) {
    if (part instanceof List<?> alternatives) {
      alternatives.forEach(each -> setting(key, each, schema, facts));
    }
    if (!(part instanceof Map<?, ?> rules)) {
      return;
    }
    if (rules.get("$ref") instanceof String pointer) {
      String name = pointer.substring("#/definitions/".length());
      setting(key, ((Map<?, ?>) schema.get("definitions")).get(name), schema, facts);
    }
    if (rules.containsKey("default")) {
      facts.add(key, "default " + rules.get("default"));
    }
    if (rules.get("enum") instanceof List<?> values) {
      values.forEach(value -> facts.add(key, "takes " + value));
    }
    if (rules.get("properties") instanceof Map<?, ?> properties) {
      properties.forEach(
          (name, inner) -> {
            String path = key.isEmpty() ? name.toString() : key + "." + name;
            facts.add(path);
            setting(path, inner, schema, facts);
          });
    }
    setting(key + ".*", rules.get("additionalProperties"), schema, facts);
    for (String keyword : List.of("items", "allOf", "anyOf", "oneOf")) {
      setting(key, rules.get(keyword), schema, facts);
    }
  }

  static Facts routes(Path folder) throws IOException, InterruptedException {
    Kits.write(folder, "kitsmith.yaml", "css: {hash: true}");
    Kits.write(
        folder,
        "tokens/font.yaml",
        "font: {sets: {a: {9: {font-weight: 300}}}, variants: {windows: [{set: a, use: {font-weight: 400}}]}}");
    Facts facts = new Facts();
    HttpClient client = HttpClient.newHttpClient();
    try (Running serve = new Running(folder, "serve", "--port=0")) {
      URI server = serve.address();
      for (String route : ROUTES) {
        // The stream of events never ends, so its headers must do.
        String method = route.endsWith("/events") ? "HEAD" : "GET";
        HttpResponse<String> response =
            client.send(
                HttpRequest.newBuilder(server.resolve(route))
                    .method(method, HttpRequest.BodyPublishers.noBody())
                    .build(),
                HttpResponse.BodyHandlers.ofString());
        facts.add(route, "status " + response.statusCode());
        for (String header : List.of("Content-Type", "Location")) {
          response
              .headers()
              .firstValue(header)
              .ifPresent(it -> facts.add(route, header + ": " + it));
        }
        if (route.contains(".css")) {
          CssFacts.read(route, response.body(), facts);
        }
      }
    }
    return facts;
  }
}
