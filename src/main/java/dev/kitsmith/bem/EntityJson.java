package dev.kitsmith.bem;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** An entity as JSON. Apart from {@link Entity}, so that Jackson loads only for those who ask. */
final class EntityJson {
  private @Nullable String block;
  private @Nullable String element;
  private @Nullable String modifier;
  private @Nullable String value;
  private boolean switchedOff;

  private EntityJson() {}

  static String write(Entity entity) {
    StringBuilder json = new StringBuilder("{\"block\":").append(quote(entity.block()));
    entity.element().ifPresent(name -> json.append(",\"elem\":").append(quote(name)));
    if (entity.modifier().isPresent()) {
      json.append(",\"mod\":{\"name\":").append(quote(entity.modifier().get()));
      json.append(",\"val\":").append(entity.value().map(EntityJson::quote).orElse("true"));
      json.append('}');
    }
    return json.append('}').toString();
  }

  private static String quote(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  static Entity read(String json) {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      require(parser.nextToken() == JsonToken.START_OBJECT, "an entity is a JSON object");
      EntityJson parts = new EntityJson();
      parts.readFields(parser, "");
      require(parser.nextToken() == null, "text follows the entity");
      return parts.entity();
    } catch (IOException e) {
      throw new IllegalArgumentException("invalid JSON: " + e.getMessage(), e);
    }
  }

  private void readFields(JsonParser parser, String prefix) throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = prefix + parser.currentName();
      if (parser.nextToken() == JsonToken.START_OBJECT && key.equals("mod")) {
        readFields(parser, "mod.");
        continue;
      }
      switch (key) {
        case "block" -> block = name(parser);
        case "elem" -> element = name(parser);
        case "mod", "mod.name", "modName" -> modifier = name(parser);
        case "val", "mod.val", "modVal" -> readValue(parser);
        default -> parser.skipChildren();
      }
    }
  }

  private void readValue(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    value = token.isBoolean() ? null : name(parser);
    switchedOff = value == null && token != JsonToken.VALUE_TRUE;
  }

  private static @Nullable String name(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.VALUE_NULL) {
      return null;
    }
    require(
        token == JsonToken.VALUE_STRING || token.isNumeric(),
        "'" + parser.currentName() + "' must be text");
    return parser.getText().isEmpty() ? null : parser.getText();
  }

  private Entity entity() {
    if (block == null) {
      throw new IllegalArgumentException("an entity needs a block");
    }
    require(modifier != null || value == null, "a modifier's value needs the modifier's name");
    Entity owner =
        element == null ? Entity.ofBlock(block) : Entity.ofBlock(block).withElement(element);
    if (modifier == null || switchedOff) {
      return owner;
    }
    return value == null ? owner.withModifier(modifier) : owner.withModifier(modifier, value);
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
