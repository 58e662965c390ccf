package org.shoplab.lab.api;

import static java.util.Objects.requireNonNull;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.ws.rs.core.Response.Status;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.shoplab.formats.results.ScheduledOperation;

/** Adds to the OpenAPI document what the code says and the scanner misses: statuses, nullness and the case of enums. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class OpenApiDetails implements OASFilter {
    /** The result document shares the schema of a scheduled operation, and may lack these. */
    private static final Set<String> EXTRAS_OF_AN_OPERATION = Set.of("setup", "clockStart", "clockEnd");

    private final Map<String, Class<?>> records = new HashMap<>();

    @Override
    public Operation filterOperation(Operation operation) {
        Method method = methodOf(operation.getOperationId());
        operation.setOperationId(method.getDeclaringClass().getSimpleName() + "_" + method.getName());
        APIResponses responses = operation.getResponses();
        ResponseStatus status = method.getAnnotation(ResponseStatus.class);
        if (status != null) {
            responses
                    .addAPIResponse(
                            Integer.toString(status.value()),
                            responses
                                    .getAPIResponse("200")
                                    .description(Status.fromStatusCode(status.value())
                                            .getReasonPhrase()))
                    .removeAPIResponse("200");
        }
        responses.addAPIResponse(
                APIResponses.DEFAULT, OASFactory.createAPIResponse().ref("Problem"));
        collect(method.getGenericReturnType());
        Stream.of(method.getAnnotationsByType(APIResponse.class))
                .flatMap(response -> Stream.of(response.content()))
                .forEach(content -> collect(content.schema().implementation()));
        Stream.of(method.getGenericParameterTypes()).forEach(this::collect);
        return operation;
    }

    /** The scanner names an operation by its class's full name, an underscore and its method. */
    private static Method methodOf(String operationId) {
        String[] names = operationId.split("_", 2);
        try {
            return Stream.of(Class.forName(names[0]).getMethods())
                    .filter(method -> method.getName().equals(names[1]))
                    .findFirst()
                    .orElseThrow();
        } catch (ClassNotFoundException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Notes each record in a type under the name of its schema, such as ApiListPerson. */
    private void collect(Type type) {
        if (type instanceof ParameterizedType generic && generic.getActualTypeArguments()[0] instanceof Class<?> item) {
            if (generic.getRawType() == ApiList.class) {
                records.put(ApiList.class.getSimpleName() + item.getSimpleName(), ApiList.class);
            }
            collect(item);
        } else if (type instanceof Class<?> plain
                && plain.isRecord()
                && records.put(plain.getSimpleName(), plain) == null) {
            JsonFields.of(plain).forEach(field -> collect(field.getGenericType()));
        }
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        document.getComponents().getSchemas().forEach((name, schema) -> {
            Class<?> record = records.get(name);
            if (record != null) {
                JsonFields.of(record).forEach(field -> stateNullness(schema, field));
            } else if (schema.getEnumeration() != null) {
                schema.setEnumeration(schema.getEnumeration().stream()
                        .<Object>map(value -> value.toString().toLowerCase(Locale.ROOT))
                        .toList());
            }
        });
    }

    private static void stateNullness(Schema schema, RecordComponent field) {
        if (JsonFields.isOptional(field)) {
            Schema value = requireNonNull(schema.getProperties().get(field.getName()));
            schema.addProperty(field.getName(), orNull(value));
        } else if (field.getDeclaringRecord() != ScheduledOperation.class
                || !EXTRAS_OF_AN_OPERATION.contains(field.getName())) {
            schema.addRequired(field.getName());
        }
        if (JsonFields.hasOptionalItems(field)) {
            Schema list = requireNonNull(schema.getProperties().get(field.getName()));
            list.setItems(orNull(list.getItems()));
        }
    }

    private static Schema orNull(Schema value) {
        return OASFactory.createSchema()
                .addAnyOf(value)
                .addAnyOf(OASFactory.createSchema().addType(Schema.SchemaType.NULL));
    }
}
