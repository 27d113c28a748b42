package dev.lorax.runtime.leftwrite;

import dev.lorax.runtime.LoraxException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kinds of values, named as {@code pptr} prints them. */
enum Kind {
    INTEGER("an integer"),
    REAL("a real"),
    STRING("a string"),
    LEXEME_NULL("null"),
    LIST("a list"),
    ARRAY("an array"),
    ENVIRONMENT("an object"),
    CLOSURE("a function"),
    BUILTIN("a function"),
    /** Only Java can supply such a value. */
    OPAQUE("an opaque value");

    private final String description;

    Kind(String description) {
        this.description = description;
    }

    static Kind of(@Nullable Object value) {
        if (value == null) {
            return LEXEME_NULL;
        } else if (value instanceof Integer) {
            return INTEGER;
        } else if (value instanceof Double) {
            return REAL;
        } else if (value instanceof String) {
            return STRING;
        } else if (value instanceof List<?>) {
            return value instanceof Array ? ARRAY : LIST;
        } else if (value instanceof Closure) {
            return value instanceof CheckedClosure function && function.isBuiltIn() ? BUILTIN : CLOSURE;
        }
        return value instanceof Environment ? ENVIRONMENT : OPAQUE;
    }

    static String describe(@Nullable Object value) {
        return of(value).description;
    }

    static LoraxException mismatch(String operation, String wanted, @Nullable Object found) {
        return new LoraxException(operation + ": expected " + wanted + ", found " + describe(found));
    }
}
