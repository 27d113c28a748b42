package dev.lorax.transpiler.front.leftwrite;

import dev.lorax.transpiler.front.leftwrite.syntax.Syntax;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gives each variable its place: a Java local, a field, or a slot in the object that {@code THIS} exposes. */
final class Environments {
    static final Type.JavaClass ENVIRONMENT = Op.runtimeClass("Environment");
    static final Type ANY = Type.JavaClass.OBJECT;

    private final ScopeTree scopeTree;
    private final Fields fields;

    Environments(ScopeTree scopeTree, Fields fields) {
        this.scopeTree = scopeTree;
        this.fields = fields;
    }

    static Type typeOf(Variable variable) {
        Syntax.Lambda function = variable.fixedFunction();
        if (function != null
                && !variable.isRead
                && !variable.needsBoundCheck
                && function.parameters().size() <= JavaView.MAX_FUNCTION_PARAMETERS) {
            return functionType(function.parameters().size());
        }
        return variable.isInteger ? Primitive.INT : ANY;
    }

    static Type functionType(int parameters) {
        return new Type.Function(Collections.nCopies(parameters, ANY), ANY);
    }

    /** The statements that start a scope, in which the first variables have the given locals. */
    List<Stmt> enter(Scope scope, Map<Variable, Local> given, Span span) {
        List<Stmt> out = new ArrayList<>();
        if (scope.isExposed || scope.variables.values().stream().anyMatch(variable -> variable.isReachableByDot)) {
            makeEnvironment(scope, span, out);
        }
        for (Variable variable : scope.variables.values()) {
            Local local = given.get(variable);
            if (scope.isExposed) {
                if (local != null) {
                    out.add(Exprs.evaluate(store(Op.DEFINE, variable, new Expr.LocalRef(local, span), span)));
                }
                continue;
            }
            if (local != null) {
                variable.storage = new Expr.LocalRef(local, span);
            } else if (variable.method == null || variable.isRead || variable.needsBoundCheck) {
                reserve(variable, span, out);
            }
            if (variable.isReachableByDot) {
                out.add(Exprs.evaluate(share(variable, span)));
            }
        }
        return out;
    }

    private void makeEnvironment(Scope scope, Span span, List<Stmt> out) {
        Scope outer = scope.parent;
        while (outer != null && outer.environment == null) {
            outer = outer.parent;
        }
        Expr made = new Expr.Builtin(
                Op.ENVIRONMENT, outer == null ? List.of() : List.of(environment(outer)), ENVIRONMENT, span);
        if (scope.parent == null) {
            Name name = new Name("topLevel", Span.NONE);
            scope.environment = fields.variable(name, false, ENVIRONMENT, Exprs.nullOf(ENVIRONMENT, name.span()));
            out.add(Exprs.evaluate(new Expr.Assign(scope.environment, made, span)));
        } else {
            scope.environment =
                    Exprs.store(Local.temporary(scope.isExposed ? "self" : "outer", ENVIRONMENT), made, out);
        }
    }

    private void reserve(Variable variable, Span span, List<Stmt> out) {
        Type type = typeOf(variable);
        Expr start = variable.needsBoundCheck ? Op.UNBOUND.of(span) : Exprs.zero(type, span);
        if (variable.scope.parent == null && (variable.isCaptured || variable.method != null)) {
            variable.storage = fields.variable(variable.name, true, type, start);
        } else if (variable.isHoisted()) {
            out.add(declare(variable, start, span));
        }
    }

    static Stmt declare(Variable variable, Expr value, Span span) {
        Local local = Local.declared(variable.name.text(), typeOf(variable));
        variable.storage = new Expr.LocalRef(local, span);
        return new Stmt.Declare(local, value, span);
    }

    /** Lets the environment read a Java variable, and if a dot may rebind that name, write it. */
    private Expr share(Variable variable, Span span) {
        List<Expr> operands = new ArrayList<>(List.of(environment(variable.scope), memberName(variable, span)));
        operands.add(new Expr.Lambda(
                List.of(), Stmt.Block.of(new Stmt.Return(storage(variable, span), span)), functionType(0), span));
        if (scopeTree.reboundMembers.contains(variable.name.text())) {
            Local value = Local.temporary(ANY);
            Expr setter = new Expr.Assign(storage(variable, span), new Expr.LocalRef(value, span), span);
            operands.add(new Expr.Lambda(
                    List.of(value),
                    Stmt.Block.of(Exprs.evaluate(setter)),
                    new Type.Function(List.of(ANY), Type.Simple.VOID),
                    span));
        }
        return Op.SHARE.of(span, operands);
    }

    /** Stores in a variable of an exposed scope, which is a member of its object. */
    Expr store(Op how, Variable variable, Expr value, Span span) {
        return how.of(span, environment(variable.scope), memberName(variable, span), value);
    }

    private Expr memberName(Variable variable, Span span) {
        return fields.memberName(new Name(variable.name.text(), span));
    }

    static Expr environment(Scope scope) {
        return Objects.requireNonNull(scope.environment);
    }

    static Expr storage(Variable variable, Span span) {
        return Objects.requireNonNull(variable.storage) instanceof Expr.GlobalRef field
                ? new Expr.GlobalRef(field.global(), span)
                : new Expr.LocalRef(((Expr.LocalRef) variable.storage).local(), span);
    }
}
