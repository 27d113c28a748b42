package dev.lorax.transpiler.front.treepp;

import dev.lorax.transpiler.front.Reporter;
import java.util.Set;

/** The parts that check the code of one file, which call each other as its forms nest. */
final class Checker {
    /** Whether a method has one value, in a variable, so that it is equal to itself. Java makes one for each mention. */
    final boolean keepsFunctionValues;

    final Reporter report;
    final Scopes scopes;
    final WrittenTypes types;
    final Typing typing;
    final Literals literals;
    final Operators operators;
    final Expressions expressions = new Expressions(this);
    final NodeExpressions nodes = new NodeExpressions(this);
    final Calls calls = new Calls(this);
    final Assignments assignments = new Assignments(this);
    final Functions functions = new Functions(this);
    final Statements statements = new Statements(this);
    final Loops loops = new Loops(this);

    Checker(Reporter report, Set<String> skippedNames, boolean keepsFunctionValues) {
        this.keepsFunctionValues = keepsFunctionValues;
        this.report = report;
        this.scopes = new Scopes(report, skippedNames);
        this.types = new WrittenTypes(report);
        this.typing = new Typing(report);
        this.literals = new Literals(report, typing);
        this.operators = new Operators(report, typing);
    }
}
