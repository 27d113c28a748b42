package dev.lorax.tests.random.generator;

import static dev.lorax.tests.random.ast.Type.BOOL;
import static dev.lorax.tests.random.ast.Type.INT;
import static dev.lorax.tests.random.ast.Type.STRING;
import static dev.lorax.tests.random.ast.Type.VOID;

import dev.lorax.tests.random.ast.Arm;
import dev.lorax.tests.random.ast.Expr;
import dev.lorax.tests.random.ast.Pattern;
import dev.lorax.tests.random.ast.Program;
import dev.lorax.tests.random.ast.Routine;
import dev.lorax.tests.random.ast.Stmt;
import dev.lorax.tests.random.ast.Type;
import dev.lorax.tests.random.ast.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One {@code switch} expression over a small type. The arm at index 3 gives {@code "arm3"}, and its guard prints that.
 *
 * @param values every value that the patterns can tell apart; of a tree, every value at the top, and some shapes
 */
public record SmallSwitch(List<Type> declared, Type type, List<Arm> arms, List<Expr> values) {
    private static final int MOST_VALUES = 100;
    private static final Variable PASSES = new Variable("passes", BOOL);
    private static final Expr NULL = new Expr.Constant(null);

    public static SmallSwitch of(long seed) {
        Dice dice = new Dice(seed);
        return Stream.generate(() -> attempt(dice))
                .filter(made -> made.values.size() <= MOST_VALUES)
                .findFirst()
                .orElseThrow();
    }

    private static SmallSwitch attempt(Dice dice) {
        Types types = new Types(dice);
        Supplier<Type> small = () -> dice.oneIn(2) && !types.declared.isEmpty()
                ? dice.pick(types.declared)
                : dice.pick(List.of(BOOL, BOOL, BOOL, INT, STRING));
        types.declareEnum(small);
        types.declareEnum(small);
        Type top = dice.oneIn(3)
                ? new Type("tuple", dice.several(2, 3, small), null)
                : dice.oneIn(4) ? small.get() : types.declared.get(1);
        Type type = dice.oneIn(3) ? Type.tree(top) : top;
        int depth = 1 + dice.below(2);
        List<Arm> arms = new ArrayList<>();
        for (int count = 1 + dice.below(10); arms.size() < count; ) {
            arms.add(arm(dice, type, depth, new Expr.Constant("arm" + arms.size())));
        }
        List<Expr> values = every(top, depth);
        if (!type.is("tree")) {
            return new SmallSwitch(types.declared, type, arms, values);
        }
        Stream<Expr> lone = values.stream().map(value -> new Expr.TreeLiteral(value, List.of(), Variable.ANY_DEGREE));
        return new SmallSwitch(
                types.declared,
                type,
                arms,
                Stream.concat(lone, Stream.generate(() -> tree(dice, values, 2)).limit(60))
                        .toList());
    }

    private static Arm arm(Dice dice, Type type, int depth, Expr name) {
        int count = dice.oneIn(4) ? 2 + dice.below(2) : 1;
        Scope names = count == 1 ? Scope.file() : null;
        Patterns patterns = new Patterns(
                dice, of -> dice.pick(constants(of).stream().limit(2).toList()), names);
        Expr guard = new Expr.Operation(",", VOID, new Expr.Operation("print", STRING, name), new Expr.Read(PASSES));
        return new Arm(
                dice.several(count, count, () -> patterns.testing(type, depth)),
                dice.oneIn(4) ? guard : null,
                new Stmt.Yield(name));
    }

    /** Patterns name the first two. */
    private static List<Expr> constants(Type type) {
        List<?> values = type.equals(BOOL)
                ? List.of(true, false)
                : type.equals(INT) ? List.of(0, 1, 2) : type.equals(STRING) ? List.of("", "a", "b") : List.of();
        return values.stream().<Expr>map(Expr.Constant::new).toList();
    }

    /** Below the depth, where no pattern looks, one value stands for all. It stops once there are too many. */
    private static List<Expr> every(Type type, int depth) {
        Stream<Expr> all = constants(type).stream();
        if (type.isEnum()) {
            all = (depth < 0 ? type.enumeration().leaves() : type.enumeration().cases)
                    .stream().flatMap(each -> every(each, depth).stream());
        } else if (type.hasFields()) {
            Stream<List<Expr>> rows = Stream.of(List.of());
            for (Type part : type.parts()) {
                List<Expr> choices = every(part, depth - 1);
                rows = rows.flatMap(row -> choices.stream()
                        .map(last ->
                                Stream.concat(row.stream(), Stream.of(last)).toList()));
            }
            all = rows.map(row -> new Expr.Aggregate(type, row));
        }
        return all.limit(depth < 0 ? 1 : MOST_VALUES + 1).toList();
    }

    private static Expr tree(Dice dice, List<Expr> values, int depth) {
        return dice.oneIn(depth == 2 ? 30 : 4)
                ? NULL
                : new Expr.TreeLiteral(
                        dice.pick(values),
                        dice.several(0, depth == 0 ? 0 : depth + 1, () -> tree(dice, values, depth - 1)),
                        Variable.ANY_DEGREE);
    }

    public SmallSwitch withDefault() {
        Arm last = new Arm(List.of(), null, new Stmt.Yield(new Expr.Constant("none")));
        return new SmallSwitch(
                declared, type, Stream.concat(arms.stream(), Stream.of(last)).toList(), values);
    }

    /** What coverage goes by: a tree's patterns without their slots, and the trees that have a top. */
    public SmallSwitch atTop() {
        List<Arm> tops = arms.stream()
                .map(arm ->
                        new Arm(arm.patterns().stream().map(SmallSwitch::atTop).toList(), arm.guard(), arm.body()))
                .toList();
        return new SmallSwitch(
                declared,
                type,
                tops,
                values.stream().filter(value -> !value.equals(NULL)).toList());
    }

    private static Pattern atTop(Pattern pattern) {
        return pattern instanceof Pattern.As named
                ? atTop(named.pattern())
                : pattern instanceof Pattern.Shape shape ? new Pattern.Holding(shape.value()) : pattern;
    }

    /** Prints what the switch gives for each of some values, with guards that pass and with guards that fail. */
    public Program program(List<Expr> some) {
        Variable subject = new Variable("given", type);
        Routine pick = new Routine(
                "pick",
                List.of(subject, PASSES),
                STRING,
                Variable.ANY_DEGREE,
                List.of(new Stmt.Return(new Expr.Switch(new Expr.Read(subject), arms))));
        Variable all = new Variable("all", Type.list(type));
        Stmt show = Statements.println(Stream.of(true, false)
                .<Expr>map(passes -> new Expr.Call(pick, List.of(new Expr.Read(subject), new Expr.Constant(passes))))
                .toList());
        List<Stmt> body = List.of(
                new Stmt.Declare(all, null, false, new Expr.Aggregate(all.type, some)),
                new Stmt.ForIn(List.of(subject), false, new Expr.Read(all), show));
        return new Program(
                declared, List.of(), List.of(pick, new Routine("main", List.of(), INT, Variable.ANY_DEGREE, body)));
    }
}
