package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.front.lorax.check.type.DeclaredType;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.front.lorax.syntax.Declarator;
import dev.lorax.transpiler.ir.Degree;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Global;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file-level variable of some file. It is checked when its type is first needed. */
public final class DeclaredGlobal {
    public final FileScope file;
    public final Declarator syntax;
    private final Declaration.Variables group;
    private final List<Member> members = new ArrayList<>();
    private @Nullable Global global;
    private @Nullable Expr degree;
    private @Nullable Site site;
    private @Nullable Expr initializer;
    private boolean isInferring;

    DeclaredGlobal(FileScope file, Declaration.Variables group, Declarator syntax) {
        this.file = file;
        this.group = group;
        this.syntax = syntax;
    }

    public boolean isPrivate() {
        return group.isPrivate();
    }

    /** The variable, or null if its type is being inferred from the very initialiser that asks. */
    public @Nullable Global global() {
        if (global == null && !isInferring) {
            isInferring = true;
            site = file.newSite();
            global = resolve(site);
        }
        return global;
    }

    public DeclaredType declaredType() {
        return new DeclaredType(Objects.requireNonNull(global()).type(), degree);
    }

    private Global resolve(Site own) {
        Type type = own.types.inDeclaration(syntax.type());
        if (type == null) {
            initializer = own.evaluator.initializer(syntax, null);
            type = initializer.type();
            own.symbols.inferred(syntax.name(), this::declaredType);
        }
        Global variable = new Global(file.className(), file.javaName(syntax.name()), type, syntax.isFinal());
        global = variable;
        degree = own.types.degreeOf(syntax.type());
        if (degree != null && Degree.valueOf(degree) == null) {
            // No Lorax name has a dollar sign, so this one is free.
            Global kept = new Global(file.className(), variable.javaName() + "$degree", Primitive.INT);
            members.add(member(kept, Exprs.zero(Primitive.INT, syntax.span()), own.typing.degrees.validated(degree)));
            degree = new Expr.GlobalRef(kept, degree.span());
        }
        own.typing.degrees.declare(variable, degree);
        return variable;
    }

    /** The variable with its values, after the one that keeps its degree if that is computed. */
    public List<Member> check() {
        Global variable = Objects.requireNonNull(global());
        Site own = Objects.requireNonNull(site);
        own.typing.dialect.checkName(syntax.name());
        own.symbols.global(syntax.name(), this);
        Span span = syntax.name().span();
        boolean isDegreeComputed = degree != null && Degree.valueOf(degree) == null;
        if (initializer == null && syntax.initializer() != null) {
            initializer = own.evaluator.initializer(syntax, variable.type());
        }
        Expr value = null;
        if (initializer != null) {
            value = own.typing.degrees.store(initializer, degree);
        } else if (isDegreeComputed) {
            value = own.typing.defaults.ofVariable(declaredType(), span);
        }
        Expr start = own.typing.defaults.ofVariable(
                new DeclaredType(variable.type(), isDegreeComputed ? null : degree), span);
        members.add(member(variable, start, value));
        return members;
    }

    private Member member(Global variable, Expr start, @Nullable Expr value) {
        return new Member.Variable(
                variable, start, value, isPrivate(), syntax.name().span(), group.span());
    }
}
