package org.shoplab.lab.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.lists.ComputedList;
import org.shoplab.formats.json.JsonValue;

/** An object of a draft, with its path and the words that name it. */
record DraftPart(Map<String, JsonValue> members, String path, String words) {
    String text(String field) {
        return Optional.ofNullable(members.get(field)).map(JsonValue::text).orElse("");
    }

    /** An operation goes by its number, since its name is only a label. */
    List<DraftPart> list(String field, String noun) {
        List<JsonValue> elements =
                Optional.ofNullable(members.get(field)).map(JsonValue::elements).orElse(List.of());
        return ComputedList.of(elements.size(), index -> {
            JsonValue element = elements.get(index);
            String name = element.peekText("name")
                    .filter(text -> Names.isValid(text) && !field.equals("operations"))
                    .orElse(Integer.toString(index + 1));
            return new DraftPart(
                    element.members(),
                    path + field + "." + index + ".",
                    (words.isEmpty() ? "" : words + ", ") + noun + " " + name);
        });
    }

    /** With the value that was read from what was typed into this field. Null removes the field. */
    DraftPart with(String field, @Nullable JsonValue value) {
        Map<String, JsonValue> changed = new LinkedHashMap<>(members);
        changed.compute(field, (name, typed) -> value);
        return new DraftPart(changed, path, words);
    }

    /** For the shop document's readers. */
    JsonValue value() {
        return JsonValue.of(members);
    }
}
