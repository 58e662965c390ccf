package org.shoplab.lab.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Range;
import org.shoplab.formats.json.JsonObject;
import org.shoplab.formats.json.JsonValue;
import org.shoplab.lab.access.Role;

/** Reads request bodies with the documents' own JSON reader, so that errors name the field and suggest the nearest. */
@Provider
@Consumes(Api.JSON)
public class RequestReader implements MessageBodyReader<ApiRequest> {

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return ApiRequest.class.isAssignableFrom(type);
    }

    @Override
    public ApiRequest readFrom(
            Class<ApiRequest> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {

        List<RecordComponent> components = JsonFields.of(type);
        Object[] values = Documents.readSmall(
                body.readNBytes(Documents.MOST_SMALL_BYTES + 1),
                JsonFields.namesOf(type),
                object -> components.stream()
                        .map(component -> read(object, component))
                        .toArray());
        try {
            return type.getConstructor(
                            components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(values);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static @Nullable Object read(JsonObject object, RecordComponent component) {
        String field = component.getName();
        if (object.optional(field).isEmpty() && JsonFields.isOptional(component)) {
            return null;
        }
        JsonValue value = object.required(field);
        String what = "the field \"" + field + "\"";
        Class<?> type = component.getType();
        if (type == Long.class) {
            return value.asWhole(what);
        }
        if (type == Integer.class) {
            return object.whole(field, new Range(1, Integer.MAX_VALUE));
        }
        if (type == List.class) {
            return value.asList(what).stream()
                    .map(id -> id.asWhole("an id in " + what))
                    .toList();
        }
        if (type == Boolean.class) {
            return value.asBoolean(what);
        }
        return type == Role.class ? Role.parse(value.asText(what)) : value.asText(what);
    }
}
