package dev.lorax.transpiler.front.lorax.check.call;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.TableEntry;
import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.jvm.JavaMembers;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What to write for {@code x.name} or {@code x.name(...)}, where {@code x} is of a type that has no members. */
final class MemberHints {
    private static final Pattern CALL = Pattern.compile("\\s*\\(\\s*(\\))?");

    private final Site site;
    private final Type type;
    private final Expression.Member syntax;
    private final String name;

    /** From the dot to the first argument, or to the end if there is none. */
    private final Span rest;

    private final boolean hasArguments;

    MemberHints(Site site, Type type, Expression.Member syntax) {
        this.site = site;
        this.type = type;
        this.syntax = syntax;
        this.name = syntax.name().text();
        String text = site.report.file().text();
        Matcher call = CALL.matcher(text).region(syntax.span().end(), text.length());
        boolean isCall = call.lookingAt();
        this.hasArguments = isCall && call.group(1) == null;
        this.rest = new Span(
                syntax.owner().span().end(), isCall ? call.end() : syntax.span().end());
    }

    @Nullable
    Hint hint() {
        if (isInValue()) {
            return Hint.of(
                    "write `@." + name + "` to reach into the node's value",
                    Edit.after(syntax.owner().span(), "@"));
        }
        RecordType holder = Types.scalar(type) instanceof EnumType choice
                ? choice.cases().stream().filter(this::hasField).findFirst().orElse(null)
                : null;
        if (holder != null) {
            return Hint.of("only a case has fields; match it first, as in " + quote("x instanceof " + holder + " c")
                    + ", and read " + quote("c." + name));
        }
        String function = name.equals("length") ? "size" : name;
        if (Library.named(function).stream().anyMatch(this::takes)) {
            Span owner = syntax.owner().span();
            String call = function + "(" + site.typing.written(owner).shown() + (hasArguments ? ", ...)" : ")");
            return Hint.of(
                    "write " + quote(call) + ", since it is a function",
                    Edit.before(owner, function + "("),
                    new Edit(rest, hasArguments ? ", " : ")"));
        } else if (Types.isTree(type) && !hasArguments) {
            return switch (name) {
                case "value", "val", "data" -> Hint.of("write `@` for the node's value", new Edit(rest, "@"));
                case "left", "next", "child" -> Hint.of("write `%0` for its first child", new Edit(rest, "%0"));
                case "right" -> Hint.of("write `%1` for its second child", new Edit(rest, "%1"));
                default -> null;
            };
        }
        return type instanceof Type.Tuple ? Hint.of("the fields of a tuple are `@0`, `@1` and so on") : null;
    }

    private boolean isInValue() {
        Type value = Types.element(type);
        if (value instanceof Type.JavaClass held) {
            JavaMembers members = site.typing.javaMembers;
            return members.field(held, name) != null
                    || !members.methods(held, name).isEmpty();
        }
        return value instanceof RecordType held && hasField(held);
    }

    private boolean hasField(RecordType owner) {
        return owner.fields().stream().anyMatch(field -> field.name().equals(name));
    }

    private boolean takes(Library function) {
        List<Type> parameters = site.workspace.signature(function).parameters();
        if (parameters.isEmpty() || (parameters.size() > 1) != hasArguments) {
            return false;
        }
        Type first = parameters.get(0);
        if (TableEntry.standsForNumber(first)) {
            return Types.isNumber(type);
        }
        return first.parts().isEmpty()
                ? first instanceof TypeVariable || site.typing.conversions.fits(type, first)
                : first.getClass() == type.getClass() || (first instanceof Type.Tree && Types.isTree(type));
    }
}
