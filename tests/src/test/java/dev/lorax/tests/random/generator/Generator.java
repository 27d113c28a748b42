package dev.lorax.tests.random.generator;

import static dev.lorax.tests.random.ast.Type.BOOL;
import static dev.lorax.tests.random.ast.Type.CHAR;
import static dev.lorax.tests.random.ast.Type.INT;
import static dev.lorax.tests.random.ast.Type.LONG;
import static dev.lorax.tests.random.ast.Type.VOID;

import dev.lorax.tests.random.ast.Expr;
import dev.lorax.tests.random.ast.Program;
import dev.lorax.tests.random.ast.Routine;
import dev.lorax.tests.random.ast.Stmt;
import dev.lorax.tests.random.ast.Type;
import dev.lorax.tests.random.ast.Variable;
import dev.lorax.tests.random.model.Evaluator;
import dev.lorax.tests.random.model.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a well-typed program from a seed. Left to chance, most would fault at once or never end, so each initialiser
 * and each statement of {@code main} is kept only if the evaluator gets past it. A few programs do end early.
 */
public final class Generator {
    private final Dice dice;
    private final Types types;
    private final Expressions expressions;
    private final List<Routine> routines = new ArrayList<>();
    private final List<Stmt.Declare> globals = new ArrayList<>();
    private final Routine main = new Routine("main", List.of(), INT, Variable.ANY_DEGREE, new ArrayList<>());
    private final Scope file = Scope.file();
    private boolean hasEnded;

    private Generator(long seed) {
        this.dice = new Dice(seed);
        this.types = new Types(dice);
        this.expressions = new Expressions(dice, types, routines);
    }

    public static Program program(long seed) {
        return new Generator(seed).generate();
    }

    private Program generate() {
        repeat(0, 1, () -> types.declareEnum(() -> types.data(file)));
        repeat(0, 2, () -> types.declareRecord(file));
        repeat(0, 1, () -> types.declareEnum(() -> types.data(file)));
        repeat(0, 1, this::declareConstant);
        int constants = globals.size();
        repeat(0, 2, this::declareGlobal);
        repeat(0, 2, this::declareRoutine);
        for (int i = constants; i < globals.size(); i++) {
            initialise(i);
        }
        Scope scope = file.body(main);
        for (int i = 0, count = 4 + dice.below(6); i < count && !hasEnded; i++) {
            Scope trial = scope.copy();
            Statements statements = expressions.statements;
            scope = keeps(
                            i < 3
                                    ? statements.declaration(trial, dice.below(2))
                                    : statements.any(trial, 1 + dice.below(2)))
                    ? trial
                    : scope;
        }
        List<Expr> results = scope.variables(type -> !type.mentions("func")).stream()
                .<Expr>map(Expr.Read::new)
                .toList();
        if (!results.isEmpty() && !keeps(Statements.println(results))) {
            results.forEach(result -> keeps(Statements.println(List.of(result))));
        }
        return soFar();
    }

    private void repeat(int least, int most, Runnable step) {
        IntStream.range(0, least + dice.below(most - least + 1)).forEach(round -> step.run());
    }

    private Program soFar() {
        return new Program(
                types.declared,
                globals,
                Stream.concat(routines.stream(), Stream.of(main)).toList());
    }

    private boolean isWorthKeeping() {
        Verdict.Ending ending = Evaluator.run(soFar()).ending();
        hasEnded |= ending == Verdict.Ending.EARLY && dice.oneIn(6);
        return ending == Verdict.Ending.COMPLETE || hasEnded;
    }

    private boolean keeps(Stmt statement) {
        main.body().add(statement);
        if (isWorthKeeping()) {
            return true;
        }
        main.body().remove(main.body().size() - 1);
        return false;
    }

    private void declareConstant() {
        Type type = dice.pick(List.of(INT, INT, LONG, CHAR, BOOL));
        Variable constant = file.declare(new Variable("LIMIT", type, Variable.ANY_DEGREE, Variable.Kind.FINAL));
        globals.add(new Stmt.Declare(constant, null, false, expressions.literals.exact(type, file, 0)));
    }

    private void declareGlobal() {
        Type type = types.fresh(file, 2);
        globals.add(
                new Stmt.Declare(file.declare(file.invent(dice, type, Types.degree(dice, type))), null, false, null));
    }

    private void initialise(int index) {
        Stmt.Declare bare = globals.get(index);
        Variable variable = bare.variable();
        if (!hasEnded && !dice.oneIn(5)) {
            globals.set(
                    index,
                    new Stmt.Declare(
                            variable,
                            null,
                            false,
                            expressions.stored(variable.type, variable.degree, file, dice.below(3))));
            if (!isWorthKeeping()) {
                globals.set(index, bare);
            }
        }
    }

    private void declareRoutine() {
        String name = dice.pick(Names.FUNCTIONS);
        if (routines.stream().anyMatch(other -> other.name().equals(name))) {
            return;
        }
        // A generic function's first parameter is a T, from which all else can be inferred and built.
        List<Type> parameters = new ArrayList<>(dice.oneIn(3) ? List.of(Type.PARAMETER) : List.of());
        Scope head = file.block();
        file.inventParameters(dice, parameters, false).forEach(head::declare);
        parameters.addAll(dice.several(0, 2, () -> types.any(head)));
        Type result = dice.oneIn(6) ? VOID : types.any(head);
        Routine routine = new Routine(
                name,
                file.inventParameters(dice, parameters, true),
                result,
                Types.degree(dice, result),
                new ArrayList<>());
        boolean mayRecurse = dice.oneIn(4);
        if (mayRecurse) {
            routines.add(routine);
        }
        Scope scope = file.body(routine);
        routine.body().addAll(expressions.statements.several(scope, dice.below(2)));
        if (result.mentions("T") || !dice.oneIn(6)) {
            routine.body().add(expressions.statements.returning(scope, 1));
        }
        if (!mayRecurse) {
            routines.add(routine);
        }
    }
}
