package dev.kitsmith.internal.inspect.visual;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/**
 * The HTML of an example, as a browser reads it.
 *
 * @param scripts the text of its scripts, event handlers and {@code data-bem} attributes
 * @param addresses all that its attributes may point to
 */
record ExampleMarkup(
    String html,
    List<Element> elements,
    Set<String> classes,
    String scripts,
    List<String> addresses) {
  static final ExampleMarkup NONE = new ExampleMarkup("", List.of(), Set.of(), "", List.of());

  static ExampleMarkup parse(String html) {
    List<Element> elements =
        List.copyOf(Jsoup.parse("<!doctype html><body>" + html).getAllElements());
    Set<String> classes = new HashSet<>();
    StringBuilder scripts = new StringBuilder();
    List<String> addresses = new ArrayList<>();
    for (Element element : elements) {
      classes.addAll(element.classNames());
      scripts.append(element.nameIs("script") ? element.data() + "\n" : "");
      for (Attribute each : element.attributes()) {
        if (each.getKey().startsWith("on") || each.getKey().equals("data-bem")) {
          scripts.append(each.getValue()).append('\n');
        }
        addresses.addAll(List.of(each.getValue().split("[\\s,()'\"]+", -1)));
      }
    }
    addresses.removeIf(address -> !address.contains("."));
    return new ExampleMarkup(
        html.replace("\r\n", "\n"), elements, classes, scripts.toString(), addresses);
  }
}
