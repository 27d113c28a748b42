package dev.lorax.transpiler.front.lorax.check.code;

import dev.lorax.transpiler.front.lorax.check.call.CallCheckers;
import dev.lorax.transpiler.front.lorax.check.call.DialectHooks;
import dev.lorax.transpiler.front.lorax.check.call.Frame;
import dev.lorax.transpiler.front.lorax.check.call.InnerCode;
import dev.lorax.transpiler.front.lorax.check.operator.BinaryOperations;
import dev.lorax.transpiler.front.lorax.check.operator.Operands;
import dev.lorax.transpiler.front.lorax.check.scope.Evaluator;
import dev.lorax.transpiler.front.lorax.check.scope.FileScope;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.syntax.Declarator;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Statement;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The checkers of the expressions and statements in one declaration. The packages below see them as two interfaces. */
public final class CodeCheckers implements InnerCode, Evaluator {
    public final Site site;
    final CallCheckers calling;

    final Expressions expressions;
    final Statements statements;
    final Loops loops;
    final Jumps jumps;
    final Switches switches;
    final Matches matches;
    final Exceptions exceptions;
    final Variables variables;
    final Operators operators;
    final Remainders remainders;
    final Selections selections;
    final Assignments assignments;
    final Aggregates aggregates;
    final TreeLiterals treeLiterals;

    /** The function or lambda at hand. */
    Frame frame = Frame.inferring(null);

    public CodeCheckers(FileScope file) {
        this(file, DialectHooks.STANDARD);
    }

    public CodeCheckers(FileScope file, DialectHooks hooks) {
        this.site = new Site(file, this);
        this.calling = new CallCheckers(site, this, hooks);
        this.expressions = new Expressions(this);
        this.statements = new Statements(this);
        this.loops = new Loops(this);
        this.jumps = new Jumps(this);
        this.switches = new Switches(this);
        this.matches = new Matches(this);
        this.exceptions = new Exceptions(this);
        this.variables = new Variables(this);
        this.operators = new Operators(this);
        this.remainders = new Remainders(this);
        this.selections = new Selections(this);
        this.assignments = new Assignments(this);
        this.aggregates = new Aggregates(this);
        this.treeLiterals = new TreeLiterals(this);
    }

    @Override
    public Expr check(Expression syntax, Type wanted) {
        return expressions.check(syntax, wanted);
    }

    @Override
    public Expr initializer(Declarator variable, @Nullable Type declared) {
        return variables.withLearnedTypes(() ->
                declared == null ? variables.inferredValue(variable) : variables.declaredValue(variable, declared));
    }

    @Override
    public Expr infer(Expression syntax, @Nullable Type hint) {
        return expressions.infer(syntax, hint);
    }

    @Override
    public Expr value(Expression syntax, @Nullable Type hint) {
        return expressions.value(syntax, hint);
    }

    @Override
    public Expr discarded(Expression syntax) {
        return expressions.discarded(syntax);
    }

    @Override
    public Expr collection(Expression literal, @Nullable Type hint) {
        return aggregates.forInference(literal, hint);
    }

    @Override
    public Stmt.Block body(Statement.Block syntax, List<Stmt> prologue, Frame frame) {
        return statements.body(syntax, prologue, frame);
    }

    @Override
    public boolean isBeingInferred(String name) {
        return variables.isBeingInferred(name);
    }

    public Expr condition(Expression syntax) {
        return statements.condition(syntax);
    }

    /** An arithmetic operator or a comparison, on operands that have been checked. */
    public Expr operate(Expression.Binary syntax, Expr left, Expr right) {
        return BinaryOperations.apply(site.typing, new Operands(syntax, left, right));
    }
}
