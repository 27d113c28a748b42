package dev.lorax.transpiler.ir;

import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@link Library} or {@link Intrinsic}.
 *
 * <p>The head is Lorax, with three additions: a capital letter is a type parameter, of which {@code N} stands for a
 * number; {@code any} is any type; and the last parameter may repeat, with {@code ...}. A {@code String} parameter is
 * shown to users as {@code string}, which converts to it.
 *
 * @param target {@code Class.method} for a static method, with its package first if that is below the runtime's; or
 *     {@code .method} for one of the first operand
 */
public record TableEntry(String head, String target, Effect effect) {
    /** The row of a method that has the name in its head, whose result is no function. */
    public static TableEntry in(String owner, String head, Effect effect) {
        return new TableEntry(head, owner + "." + head.substring(head.indexOf(' ') + 1, head.indexOf('(')), effect);
    }

    /** The word before the first parenthesis that is not part of the result's type. */
    public String name() {
        int end = 0;
        for (int depth = 0; depth > 0 || head.charAt(end) != '('; end++) {
            switch (head.charAt(end)) {
                case '<' -> depth++;
                case '>' -> depth--;
                default -> {}
            }
        }
        return head.substring(head.lastIndexOf(' ', end) + 1, end);
    }

    /** The head as users read it. */
    public String display() {
        return head.replace("String", "string");
    }

    public boolean isVariadic() {
        return head.contains("...");
    }

    /** The class of a static method; null for a method of the first operand. */
    public @Nullable ClassName owner() {
        String name = target.substring(0, target.lastIndexOf('.'));
        int dot = name.lastIndexOf('.');
        return switch (name) {
            case "" -> null;
            case "Math" -> ClassName.lang(name);
            case "Objects" -> ClassName.util(name);
            default ->
                dot < 0
                        ? ClassName.runtime(name)
                        : new ClassName(
                                ClassName.RUNTIME_PACKAGE + "." + name.substring(0, dot), name.substring(dot + 1));
        };
    }

    public String method() {
        return target.substring(target.lastIndexOf('.') + 1);
    }

    public static boolean standsForNumber(Type type) {
        return type instanceof TypeVariable && type.toString().equals("N");
    }

    /** The types in the head, with new type variables each time. */
    public Signature signature() {
        return new HeadReader(head).signature();
    }

    private static final class HeadReader {
        private final Deque<String> tokens = new ArrayDeque<>();
        private final Map<String, TypeVariable> variables = new LinkedHashMap<>();

        HeadReader(String head) {
            StringTokenizer words = new StringTokenizer(head, " .,<>()", true);
            while (words.hasMoreTokens()) {
                String token = words.nextToken();
                if (!" .,<(".contains(token)) {
                    tokens.add(token);
                }
            }
        }

        Signature signature() {
            Type result = type();
            tokens.pop();
            List<Type> parameters = new ArrayList<>();
            while (!tokens.element().equals(")")) {
                parameters.add(type());
                tokens.pop();
            }
            return new Signature(List.copyOf(variables.values()), parameters, result);
        }

        private Type type() {
            String word = tokens.pop();
            return switch (word) {
                case "void" -> Type.Simple.VOID;
                case "string" -> Type.Simple.STRING;
                case "String" -> Type.JavaClass.STRING;
                case "any" -> Type.JavaClass.OBJECT;
                case "tree" -> new Type.Tree(typesUpTo(">").get(0));
                case "list" -> new Type.ListOf(typesUpTo(">").get(0));
                case "dict" -> {
                    List<Type> parts = typesUpTo(">");
                    yield new Type.Dict(parts.get(0), parts.get(1));
                }
                case "func" -> {
                    List<Type> parts = typesUpTo(")");
                    tokens.pop();
                    yield new Type.Function(parts.subList(1, parts.size()), parts.get(0));
                }
                default ->
                    word.length() == 1
                            ? variables.computeIfAbsent(word, TypeVariable::new)
                            : Objects.requireNonNull(Primitive.named(word), word);
            };
        }

        private List<Type> typesUpTo(String end) {
            List<Type> types = new ArrayList<>();
            while (!tokens.element().equals(end)) {
                types.add(type());
            }
            tokens.pop();
            return types;
        }
    }
}
