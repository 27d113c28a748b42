package dev.lorax.transpiler.front.lorax.check.type;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Local;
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
public final class Remedies {
    /** What may follow an index, and yet not belong to it. */
    private static final Pattern SELECTOR = Pattern.compile("@\\d*|[%#.][\\p{L}\\w]+");

    private final Typing typing;

    Remedies(Typing typing) {
        this.typing = typing;
    }

    public Written written(Span span) {
        return new Written(typing.report.file(), span);
    }

    /** For a value that is written at the span; null if no way is known. */
    public @Nullable Hint toward(Expr value, Type target, Span span) {
        Type type = Types.unboxed(value.type());
        Type wanted = Types.unboxed(target);
        Written written = written(span);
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
        } else if (type instanceof Type.Tree tree ? fits(tree.element(), wanted) : wanted.equals(Types.element(type))) {
            return written.selecting("write %s for the node's value", "@");
        } else if (type instanceof Primitive && type != Primitive.BOOL && wanted instanceof Primitive) {
            return betweenNumbers(type, wanted, written);
        } else if (Types.isText(wanted)) {
            return written.between("%s gives its printed form", "string(", ")");
        }
        return Types.isText(type) && wanted instanceof Primitive number && number.isNumber()
                ? written.between("%s reads a number from it", wanted + "(", ")")
                : null;
    }

    /** Whether any value of a type can be stored as another. */
    public boolean fits(Type type, Type wanted) {
        Expr any = new Expr.LocalRef(Local.temporary(type), new Span(0, 0));
        return typing.conversions.attempt(any, wanted) != null;
    }

    private static Hint betweenNumbers(Type type, Type wanted, Written written) {
        if (wanted == Primitive.BOOL) {
            return written.compared(
                    "compare it: %s",
                    " != " + (type == Primitive.CHAR ? "'\\0'" : Conversions.isFloating(type) ? "0.0" : "0"));
        }
        return Conversions.isFloating(wanted) && written.text().matches("-?\\d+") && !written.isIndex()
                ? written.between("write %s", "", ".0")
                : written.between("convert it with %s", wanted + "(", ")");
    }

    private static @Nullable Hint insteadOfQuotes(Type wanted, Written written) {
        String inside = written.text().substring(1, written.text().length() - 1);
        if (wanted == Primitive.CHAR && inside.matches("[^\\\\\\x{10000}-\\x{10FFFF}]|\\\\.")) {
            return Hint.of(
                    "a `char` stands between single quotes",
                    new Edit(written.span(), inside.equals("'") ? "'\\''" : "'" + inside + "'"));
        }
        return wanted != Primitive.BOOL && wanted != Primitive.CHAR && inside.matches("-?\\d{1,4}")
                ? written.between("%s reads a number from it", wanted + "(", ")")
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
            if (type != null && fits(type, wanted)) {
                return written(new Span(span.start(), end)).between("an index ends after one name; write %s", "(", ")");
            }
        }
        return null;
    }

    private static @Nullable Type selected(Type owner, char operator, String operand) {
        if (operator == '%') {
            return Types.isTree(owner) ? owner : null;
        } else if (operator == '#') {
            return owner instanceof Type.ListOf list
                    ? list.item()
                    : owner instanceof Type.Dict dict ? dict.value() : Types.isText(owner) ? Primitive.CHAR : null;
        } else if (operator == '.') {
            return owner instanceof RecordType declared
                    ? declared.fields().stream()
                            .filter(field -> field.name().equals(operand))
                            .map(RecordType.Field::type)
                            .findFirst()
                            .orElse(null)
                    : null;
        } else if (operand.isEmpty()) {
            return Types.element(owner);
        }
        List<Type> fields = RecordType.fieldTypes(Objects.requireNonNullElse(Types.element(owner), owner));
        return operand.length() == 1 && Integer.parseInt(operand) < fields.size()
                ? fields.get(Integer.parseInt(operand))
                : null;
    }
}
