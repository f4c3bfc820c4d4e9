package dev.glossator.base.yaml;

import dev.glossator.base.diagnostic.Location;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A parsed value and where it was written. Scalars stay text, so that {@code no} and {@code 1.10} remain as typed. */
public sealed interface YamlNode {
    Location location();

    /** A key that is missing, or has no value. */
    record Absent(Location location) implements YamlNode {}

    record Scalar(Location location, String text) implements YamlNode {}

    record Sequence(Location location, List<YamlNode> items) implements YamlNode {}

    record Mapping(Location location, List<Field> fields) implements YamlNode {}

    record Field(Location location, String key, YamlNode value) {}

    static YamlNode listOf(Location location, Stream<String> texts) {
        return new Sequence(
                location,
                texts.<YamlNode>map(text -> new Scalar(location, text)).toList());
    }

    static YamlNode mapOf(String key, YamlNode value) {
        return new Mapping(value.location(), List.of(new Field(value.location(), key, value)));
    }

    /** Gives a map's fields. Any other value has none. */
    default List<Field> fields() {
        return List.of();
    }

    /** Gives a list's items. Any other value counts as a list of one. */
    default List<YamlNode> items() {
        return List.of(this);
    }

    default Optional<String> asText() {
        return this instanceof Scalar scalar ? Optional.of(scalar.text()) : Optional.empty();
    }

    /** Gives a copy with a value put at a path of keys, creating the mappings on the way. */
    default YamlNode with(List<String> keys, YamlNode value) {
        if (keys.isEmpty()) {
            return value;
        }
        List<Field> fields = new ArrayList<>();
        YamlNode replaced = new Absent(value.location());
        int place = -1; // The order of a map can matter, so a key keeps its place.
        for (Field field : fields()) {
            if (field.key().equals(keys.get(0))) {
                replaced = field.value();
                place = fields.size();
            } else {
                fields.add(field);
            }
        }
        fields.add(
                place < 0 ? fields.size() : place,
                new Field(value.location(), keys.get(0), replaced.with(keys.subList(1, keys.size()), value)));
        return new Mapping(location(), List.copyOf(fields));
    }

    /** Puts this value on top of another: maps are merged, and anything else is replaced. */
    default YamlNode over(YamlNode lower) {
        if (!(this instanceof Mapping upper && lower instanceof Mapping below)) {
            return this instanceof Absent && lower instanceof Mapping ? lower : this;
        }
        Map<String, Field> uncovered = new LinkedHashMap<>();
        below.fields().forEach(field -> uncovered.put(field.key(), field));
        List<Field> fields = new ArrayList<>();
        for (Field field : upper.fields()) {
            Field covered = uncovered.remove(field.key());
            YamlNode value = covered == null ? field.value() : field.value().over(covered.value());
            fields.add(new Field(field.location(), field.key(), value));
        }
        fields.addAll(uncovered.values());
        return new Mapping(location(), List.copyOf(fields));
    }
}
