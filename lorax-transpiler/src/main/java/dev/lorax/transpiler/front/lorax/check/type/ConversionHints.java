package dev.lorax.transpiler.front.lorax.check.type;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How to get from a value to a type that it does not have. A fix is offered only if it gives that type. */
public final class ConversionHints {
    /** What may follow an index, and yet not belong to it. */
    private static final Pattern SELECTOR = Pattern.compile("@\\d*|[%#.][\\p{L}\\w]+");

    private final Typing typing;

    ConversionHints(Typing typing) {
        this.typing = typing;
    }

    /** For a value that is written at the span; null if no way is known. */
    public @Nullable Hint toward(Expr value, Type target, Span span) {
        Type type = Types.unboxed(value.type());
        Type wanted = Types.unboxed(target);
        WrittenExpression written = typing.written(span);
        Hint longerIndex = written.isIndex() ? longerIndex(type, wanted, span) : null;
        if (longerIndex != null) {
            return longerIndex;
        } else if (type == Type.Simple.NULL) {
            return insteadOfNull(wanted, span);
        } else if (type == Type.Simple.STRING
                && written.text().startsWith("\"")
                && written.isSelection()
                && wanted instanceof Primitive) {
            return insteadOfQuotes(wanted, written);
        } else if (type instanceof Type.Tree tree
                ? typing.conversions.fits(tree.element(), wanted)
                : wanted.equals(Types.element(type))) {
            return written.postfixHint("write %s for the node's value", "@");
        } else if (type instanceof Primitive && type != Primitive.BOOL && wanted instanceof Primitive) {
            return betweenNumbers(type, wanted, written);
        } else if (Types.isText(wanted)) {
            return written.wrapHint("%s gives its printed form", "string(", ")");
        }
        return Types.isText(type) && Types.isNumber(wanted)
                ? written.wrapHint("%s reads a number from it", wanted + "(", ")")
                : null;
    }

    private static Hint betweenNumbers(Type type, Type wanted, WrittenExpression written) {
        if (wanted == Primitive.BOOL) {
            String zero = Types.isFloating(type) ? "0.0" : "0";
            return written.comparisonHint("compare it: %s", " != " + (type == Primitive.CHAR ? "'\\0'" : zero));
        }
        return Types.isFloating(wanted) && written.text().matches("-?\\d+") && !written.isIndex()
                ? written.wrapHint("write %s", "", ".0")
                : written.wrapHint("convert it with %s", wanted + "(", ")");
    }

    private static @Nullable Hint insteadOfQuotes(Type wanted, WrittenExpression written) {
        String inside = written.text().substring(1, written.text().length() - 1);
        if (wanted == Primitive.CHAR && inside.matches("[^\\\\\\x{10000}-\\x{10FFFF}]|\\\\.")) {
            return Hint.of(
                    "a `char` stands between single quotes",
                    new Edit(written.span(), inside.equals("'") ? "'\\''" : "'" + inside + "'"));
        }
        return wanted != Primitive.BOOL && wanted != Primitive.CHAR && inside.matches("-?\\d{1,4}")
                ? written.wrapHint("%s reads a number from it", wanted + "(", ")")
                : null;
    }

    private static @Nullable Hint insteadOfNull(Type wanted, Span span) {
        if (wanted instanceof Type.ListOf || wanted instanceof Type.Dict) {
            return Hint.of("an empty one is `{}`", new Edit(span, "{}"));
        }
        return wanted instanceof TypeVariable
                        || Types.isTree(wanted)
                        || wanted instanceof Type.JavaClass
                        || wanted instanceof Type.Function
                ? null
                : Hint.of(oneOrNone(wanted));
    }

    /** For a variable that is to start as {@code null}. */
    public static Hint inNode(Type type, Span writtenType) {
        return Hint.wrap(oneOrNone(type), "tree<", writtenType, ">");
    }

    private static String oneOrNone(Type type) {
        return quote(type) + " has no `null`; " + quote("tree<" + type + ">") + " holds one or none, and `@` reads it";
    }

    /** {@code d#c@} is {@code (d#c)@}, though the key may be meant to go on. */
    private @Nullable Hint longerIndex(Type index, Type wanted, Span span) {
        String text = typing.report.file().text();
        Matcher selector = SELECTOR.matcher(text);
        Type type = index;
        for (int end = span.end();
                type != null && selector.region(end, text.length()).lookingAt(); ) {
            end = selector.end();
            type = selected(type, selector.group().charAt(0), selector.group().substring(1));
            if (type != null && typing.conversions.fits(type, wanted)) {
                return typing.written(new Span(span.start(), end))
                        .wrapHint("an index ends after one name; write %s", "(", ")");
            }
        }
        return null;
    }

    /** The type that a postfix operator gives, or null. */
    private static @Nullable Type selected(Type owner, char operator, String operand) {
        return switch (operator) {
            case '%' -> Types.isTree(owner) ? owner : null;
            case '#' -> item(owner);
            case '.' -> owner instanceof RecordType declared ? field(declared, operand) : null;
            default -> operand.isEmpty() ? Types.element(owner) : numberedField(owner, operand);
        };
    }

    private static @Nullable Type item(Type owner) {
        if (owner instanceof Type.ListOf list) {
            return list.item();
        } else if (owner instanceof Type.Dict dict) {
            return dict.value();
        }
        return Types.isText(owner) ? Primitive.CHAR : null;
    }

    private static @Nullable Type field(RecordType owner, String name) {
        return owner.fields().stream()
                .filter(field -> field.name().equals(name))
                .map(RecordType.Field::type)
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Type numberedField(Type owner, String digits) {
        List<Type> fields = RecordType.fieldTypes(Objects.requireNonNullElse(Types.element(owner), owner));
        return digits.length() == 1 && Integer.parseInt(digits) < fields.size()
                ? fields.get(Integer.parseInt(digits))
                : null;
    }
}
