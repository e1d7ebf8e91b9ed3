package kessler.kit.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jspecify.annotations.Nullable;

/** Says in an OpenAPI document which members may be null, for the libraries' records, which cannot say so. */
public final class NullMembers {
    private NullMembers() {}

    /** Marks those of this answer, and of the records within it. */
    public static void mark(OpenAPI document, Type answer) {
        if (answer instanceof ParameterizedType list) {
            mark(document, list.getActualTypeArguments()[0]);
        } else if (answer instanceof Class<?> record && record.isRecord()) {
            Schema schema = document.getComponents().getSchemas().get(record.getSimpleName());
            for (RecordComponent member : record.getRecordComponents()) {
                Schema described =
                        schema == null ? null : schema.getProperties().get(member.getName());
                if (schema != null && described != null) {
                    markItems(described, member.getAnnotatedType());
                    schema.addProperty(member.getName(), isWrittenAsNull(member) ? orNull(described) : described);
                }
                mark(document, member.getGenericType());
            }
        }
    }

    private static void markItems(Schema list, AnnotatedType type) {
        if (type instanceof AnnotatedParameterizedType listType && list.getItems() != null) {
            AnnotatedType item = listType.getAnnotatedActualTypeArguments()[0];
            markItems(list.getItems(), item);
            if (item.isAnnotationPresent(Nullable.class)) {
                list.setItems(orNull(list.getItems()));
            }
        }
    }

    private static boolean isWrittenAsNull(RecordComponent member) {
        return member.getAnnotatedType().isAnnotationPresent(Nullable.class)
                && !member.getAccessor().isAnnotationPresent(JsonInclude.class)
                && !member.getDeclaringRecord().isAnnotationPresent(JsonInclude.class);
    }

    private static Schema orNull(Schema schema) {
        if (schema.getRef() != null) {
            return OASFactory.createSchema()
                    .anyOf(List.of(schema, OASFactory.createSchema().addType(SchemaType.NULL)));
        }
        return schema.getType() == null || schema.getType().contains(SchemaType.NULL)
                ? schema
                : schema.addType(SchemaType.NULL);
    }
}
