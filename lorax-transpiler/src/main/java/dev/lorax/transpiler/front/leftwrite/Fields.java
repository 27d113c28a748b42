package dev.lorax.transpiler.front.leftwrite;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Global;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The fields of a class: the variables of its top level that functions use, and its constants. */
final class Fields {
    private final ClassName owner;
    private final Set<String> taken;
    private final Set<String> given = new HashSet<>();
    private final Map<String, Global> memberNames = new HashMap<>();
    final List<Member> members = new ArrayList<>();

    /** What is made up takes none of the author's names. */
    Fields(ClassName owner, Set<String> authorsNames) {
        this.owner = owner;
        this.taken = authorsNames;
    }

    Expr variable(Name name, boolean isAuthors, Type type, Expr start) {
        Global global = new Global(owner, free(name.text(), isAuthors), type);
        members.add(new Member.Variable(global, start, null, true, name.span(), name.span()));
        return new Expr.GlobalRef(global, name.span());
    }

    Global constant(String name, Type type, Expr value) {
        Global global = new Global(owner, free(name, false), type, true);
        members.add(new Member.Variable(global, value, null, true, value.span(), value.span()));
        return global;
    }

    /** The constant that stands for a name after a dot. */
    Expr memberName(Name name) {
        Global constant = memberNames.computeIfAbsent(
                name.text(),
                text -> constant(
                        text.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toUpperCase(Locale.ROOT),
                        Op.runtimeClass("Name"),
                        Op.NAME.of(Span.NONE, Exprs.javaString(text, Span.NONE))));
        return new Expr.GlobalRef(constant, name.span());
    }

    private String free(String wish, boolean isAuthors) {
        String name = JavaNames.free(
                wish,
                candidate -> given.contains(candidate)
                        || JavaNames.hidesClass(candidate, owner.nestedName())
                        || (taken.contains(candidate) && !(isAuthors && candidate.equals(wish))));
        given.add(name);
        return name;
    }
}
