package org.keraun.input.schema;

import java.util.List;
import org.keraun.result.Json;

/** A shape as a JSON Schema (draft 7), with which editors complete and check a study. */
public final class JsonSchema {
    private static final String NUMBER = "^[+\\-−–]? ?[0-9.,]";

    private JsonSchema() {}

    public static Json of(String title, Shape shape) {
        return Json.object()
                .with("$schema", "http://json-schema.org/draft-07/schema#")
                .with("title", title)
                .merge(schema(shape));
    }

    private static Json.Obj schema(Type<?> type) {
        if (type instanceof Shape shape) {
            return group(shape);
        }
        if (type instanceof Containers.ListOf<?> list) {
            return typed("array").with("items", schema(list.element()));
        }
        if (type instanceof Containers.Named<?> named) {
            return typed("object").with("additionalProperties", schema(named.value()));
        }
        if (type instanceof Containers.OneOrMore<?> some) {
            return anyOf(some.element(), Types.list(some.element()));
        }
        if (type instanceof Containers.Either<?> either) {
            return anyOf(either.single(), either.group());
        }
        if (type instanceof Containers.OneOrList<?> either) {
            return anyOf(either.single(), either.list());
        }
        if (type instanceof Measure measure) {
            boolean unitless = measure.dimension().unit("", "").isPresent();
            return (unitless ? typed("number", "string") : typed("string"))
                    .with("pattern", NUMBER)
                    .with("examples", strings(List.of(measure.example())));
        }
        if (type instanceof Scalars.Whole whole) {
            return typed("integer").with("minimum", whole.least()).with("maximum", whole.most());
        }
        if (type instanceof Scalars.Choice<?> choice) {
            return Json.object().with("enum", strings(choice.names()));
        }
        return type instanceof Scalars.Flag ? typed("boolean") : typed("string", "number", "boolean");
    }

    private static Json.Obj anyOf(Type<?> one, Type<?> other) {
        return Json.object().with("anyOf", new Json.Arr(List.of(schema(one), schema(other))));
    }

    private static Json.Obj group(Shape shape) {
        Json.Obj properties = Json.object();
        for (Key<?> key : shape.keys()) {
            String fallback = key.fallback() == null ? "" : " Default: " + key.fallback() + ".";
            properties = properties.with(
                    key.name(),
                    Json.object().with("description", key.doc() + fallback).merge(schema(key.type())));
        }
        Json.Obj group = typed("object").with("additionalProperties", false).with("properties", properties);
        List<String> required =
                shape.keys().stream().filter(Key::required).map(Key::name).toList();
        return required.isEmpty() ? group : group.with("required", strings(required));
    }

    private static Json.Obj typed(String... names) {
        return Json.object().with("type", names.length == 1 ? new Json.Str(names[0]) : strings(List.of(names)));
    }

    private static Json strings(List<String> texts) {
        return Json.array(texts, Json.Str::new);
    }
}
