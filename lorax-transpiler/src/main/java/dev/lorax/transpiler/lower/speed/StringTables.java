package dev.lorax.transpiler.lower.speed;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A table is a list, dict or tree literal with several string literals in it. Its rows are made by methods that take
 * Java's strings, so that the conversion is written once.
 *
 * <pre>{@code
 * listOf(Text.of("a"), Text.of("b"))                                  texts("a", "b")
 * listOf(new Job(1, Text.of("a")), new Job(2, Text.of("b")))          listOf(newJob(1, "a"), newJob(2, "b"))
 * }</pre>
 */
public final class StringTables extends Rewriter {
    private static final int FEWEST_STRINGS = 2;

    private final ClassName owner;
    private final Set<String> takenNames = new HashSet<>();
    private final Map<List<Object>, Member.Function> makers = new LinkedHashMap<>();

    public StringTables(Unit unit) {
        this.owner = unit.name();
        unit.functions().forEach(function -> takenNames.add(function.symbol().javaName()));
    }

    /** The functions that the tables so far have needed. */
    public Collection<Member.Function> makers() {
        return makers.values();
    }

    @Override
    public Expr expression(Expr expression) {
        boolean isTable = isContainer(expression) && strings(expression) >= FEWEST_STRINGS;
        return isTable ? part(expression) : super.expression(expression);
    }

    private static boolean isContainer(Expr value) {
        return Exprs.is(value, Intrinsic.LIST) || Exprs.is(value, Intrinsic.DICT) || Exprs.is(value, Intrinsic.NODE);
    }

    private static boolean isRow(Expr value) {
        return value instanceof Expr.Construct || value instanceof Expr.Variant || Exprs.is(value, Intrinsic.ENTRY);
    }

    private static boolean isString(Expr value) {
        return Exprs.is(value, Intrinsic.TEXT_OF)
                && value.operands().get(0) instanceof Expr.Constant constant
                && constant.value() instanceof String;
    }

    private static int strings(Expr value) {
        if (isContainer(value) || isRow(value)) {
            return value.operands().stream().mapToInt(StringTables::strings).sum();
        }
        return isString(value) ? 1 : 0;
    }

    private Expr part(Expr original) {
        if (!isContainer(original) && !isRow(original)) {
            return expression(original);
        }
        Expr part = original.withOperands(
                original.operands().stream().map(this::part).toList());
        List<Expr> operands = part.operands();
        List<Expr> plain = operands.stream()
                .map(operand -> isString(operand) ? operand.operands().get(0) : operand)
                .toList();
        if (operands.stream().noneMatch(StringTables::isString)) {
            return part;
        } else if (Exprs.is(part, Intrinsic.NODE)) {
            return new Expr.Builtin(Intrinsic.TEXT_NODE, plain, part.type(), part.span());
        } else if (Exprs.is(part, Intrinsic.LIST) && operands.stream().allMatch(StringTables::isString)) {
            return new Expr.Builtin(Intrinsic.TEXT_LIST, plain, part.type(), part.span());
        } else if (!isRow(part) || !hasPlainType(part)) {
            return part;
        }
        List<Object> key = List.of(shape(part), plain.stream().map(Expr::type).toList());
        FunctionSymbol maker =
                makers.computeIfAbsent(key, unused -> maker(part)).symbol();
        return new Expr.Call(maker, List.of(), plain, part.type(), part.span());
    }

    private static boolean hasPlainType(Expr row) {
        return row.operands().size() <= JavaView.MAX_TUPLE_CLASS * 2
                && !row.type().contains(type -> type instanceof TypeVariable || type instanceof Type.Wildcard);
    }

    private Member.Function maker(Expr row) {
        Type shape = shape(row);
        Span span = Span.NONE;
        List<Local> parameters = new ArrayList<>();
        List<Expr> fields = new ArrayList<>();
        for (Expr given : row.operands()) {
            Local parameter = Local.temporary(
                    fieldName(row, shape, fields.size()), isString(given) ? Type.JavaClass.STRING : given.type());
            parameters.add(parameter);
            Expr read = new Expr.LocalRef(parameter, span);
            fields.add(isString(given) ? Exprs.builtin(Intrinsic.TEXT_OF, given.type(), span, read) : read);
        }

        Signature signature =
                new Signature(List.of(), parameters.stream().map(Local::type).toList(), row.type());
        Expr made = row instanceof Expr.Builtin entry
                ? new Expr.Builtin(entry.operation(), fields, row.type(), span)
                : row.withOperands(fields);
        Stmt.Block body = Stmt.Block.of(new Stmt.Return(made, span));
        return new Member.Function(
                new FunctionSymbol(owner, makerName(row, shape), signature),
                parameters,
                body,
                Member.Role.ROW,
                true,
                span,
                span);
    }

    /** The record, the case, the tuple or the entry that a row makes. */
    private static Type shape(Expr row) {
        return row instanceof Expr.Variant variant ? variant.chosen() : row.type();
    }

    private String makerName(Expr row, Type shape) {
        String unnamed = row instanceof Expr.Construct ? "row" : "pair";
        String wish =
                shape instanceof RecordType named ? "new" + named.className().simpleName() : unnamed;
        String name = wish;
        for (int number = 2; !takenNames.add(name); number++) {
            name = wish + number;
        }
        return name;
    }

    private static String fieldName(Expr row, Type shape, int index) {
        if (shape instanceof RecordType named) {
            return named.fields().get(index).name();
        }
        return row instanceof Expr.Construct
                ? "field" + index
                : List.of("key", "value").get(index);
    }
}
