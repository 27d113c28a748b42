package dev.lorax.runtime;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rewords the JVM's account of a {@link NullPointerException}, which speaks of generated code. */
final class NullPointerMessages {
    private static final String METHOD = "\"(?:[\\w.]*[.$])?(\\w+)\\.([^.(\"]+)\\(";
    private static final Pattern CALL = Pattern.compile("^Cannot invoke " + METHOD);
    private static final Pattern FIELD = Pattern.compile("^Cannot (?:read|assign) field \"([^\"]+)\"");
    private static final Pattern SOURCE = Pattern.compile("because the return value of " + METHOD);

    private NullPointerMessages() {}

    static String describe(@Nullable String jvmMessage) {
        String message = String.valueOf(jvmMessage);
        Matcher call = CALL.matcher(message);
        if (call.find()) {
            boolean onTree = message.startsWith("Cannot invoke \"dev.lorax.runtime.")
                    && call.group(1).endsWith("Tree");
            return onTree
                    ? String.valueOf(Faults.emptyTree(operator(call.group(2))).getMessage())
                    : call(call.group(1), call.group(2), message) + source(message);
        }
        Matcher field = FIELD.matcher(message);
        return field.find()
                ? "the field `" + field.group(1) + "` of null was used" + source(message)
                : "null was used where a value is needed";
    }

    private static String operator(String treeMethod) {
        return switch (treeMethod) {
            case "value", "setValue", "get", "set" -> "@";
            case "child", "setChild" -> "%";
            default -> treeMethod;
        };
    }

    private static String call(String type, String method, String message) {
        if (method.matches("(int|long|float|double|char|boolean|byte|short)Value")) {
            return "null cannot be unboxed to `" + method.replace("Value", "").replace("boolean", "bool") + "`";
        }
        if (message.matches("Cannot invoke \"(java.util.function.|java.lang.Runnable|dev.lorax.runtime.Functions).*")) {
            return "a null function was called";
        }
        return "`" + type + "." + method + "` was called on null";
    }

    private static String source(String message) {
        Matcher source = SOURCE.matcher(message);
        return source.find() && !message.contains("value of \"dev.lorax.runtime.")
                ? ": `" + source.group(1) + "." + source.group(2) + "` gave null"
                : "";
    }
}
