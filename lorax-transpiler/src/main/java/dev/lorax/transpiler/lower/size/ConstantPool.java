package dev.lorax.transpiler.lower.size;

import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.Walk;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An upper bound on the entries in the constant pool of a unit's class. */
final class ConstantPool {
    /** Each thing that takes room, with at most how many entries. What is never shared has a new object for its key. */
    private final Map<Object, Integer> entries = new HashMap<>();

    private ConstantPool() {}

    static long sizeFor(Unit unit) {
        ConstantPool pool = new ConstantPool();
        unit.members().forEach(pool::member);
        // Each declaration is wrapped into strings that are at least half full.
        long declarations = unit.declarations().lines().stream()
                .mapToLong(line -> 1 + line.length() / 48)
                .sum();
        long lineTable = unit.source().lineCount() / 8;
        return pool.entries.values().stream().mapToLong(Integer::longValue).sum() + declarations + lineTable;
    }

    private void member(Member member) {
        if (member instanceof Member.Function function) {
            // Its name and a reference to it. Equal signatures are shared.
            entries.put(function.symbol(), 3);
            entries.put(function.symbol().signature(), 2);
            function.parameters().forEach(parameter -> entries.put(parameter.name(), 2));
            Walk.each(function.body(), this::statement, this::expression);
        } else if (member instanceof Member.Variable variable) {
            entries.put(variable.global(), 3);
            Walk.each(Exprs.evaluate(variable.start()), this::expression);
        } else if (member instanceof Member.RecordClass declared) {
            entries.put(declared.type(), 12);
        } else if (member instanceof Member.EnumClass declared) {
            declared.type().cases().forEach(each -> entries.put(each, 12));
        }
    }

    private void statement(Stmt statement) {
        if (statement instanceof Stmt.Declare declare) {
            // Temporaries get numbered names, which a debugger's tables keep.
            entries.put(declare.local().name(), 2);
        }
    }

    private void expression(Expr expression) {
        if (expression instanceof Expr.Constant constant && constant.value() instanceof Integer number) {
            entries.put(List.of(number), number == number.shortValue() ? 0 : 1);
        } else if (expression instanceof Expr.Constant constant && constant.value() != null) {
            entries.put(List.of(constant.value()), 2);
        } else if (expression instanceof Expr.Call call) {
            entries.putIfAbsent(call.function(), 6);
        } else if (expression instanceof Expr.GlobalRef global) {
            entries.putIfAbsent(global.global(), 4);
        } else if (expression instanceof Expr.JavaCall call) {
            entries.put(call.method(), 8);
        } else if (expression instanceof Expr.Field field) {
            entries.put(List.of(field.owner().type(), field.index()), 8);
        } else if (expression instanceof Expr.Lambda) {
            entries.put(new Object(), 7);
        } else if (expression instanceof Expr.Binary join
                && join.operator() == BinaryOperator.CONCATENATE
                && !(join.left() instanceof Expr.Binary)) {
            entries.put(new Object(), 3);
        }
    }
}
