package dev.lorax.transpiler.lower.analysis;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Operation;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.Walk;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells whether code only reads a list, and so neither changes it nor keeps it for later. */
public final class ListReads {
    private static final Set<Operation> ONLY_READ_A_LIST = Set.of(
            Intrinsic.ITEM,
            Library.SUM,
            Library.LIST_SIZE,
            Library.LIST_EMPTY,
            Library.LIST_MIN,
            Library.LIST_MAX,
            Library.LIST_FOLD,
            Library.LIST_MAP,
            Library.LIST_FILTER,
            Library.SORT,
            Library.ANY,
            Library.ALL,
            Library.COUNT,
            Library.CONTAINS);

    private final Map<FunctionSymbol, Member.Function> functions = new HashMap<>();
    private final Map<Local, Boolean> isOnlyRead = new HashMap<>();

    public ListReads(Unit unit) {
        unit.functions().forEach(function -> functions.put(function.symbol(), function));
    }

    /** Follows the list into the functions of the file. */
    public boolean onlyReads(Stmt.Block body, Local list) {
        if (!isOnlyRead.containsKey(list)) {
            isOnlyRead.put(list, false); // The answer for a recursive call.
            isOnlyRead.put(
                    list, !Usage.in(body).isCaptured(list) && readings(body, list) == Usage.mentions(list, body));
        }
        return isOnlyRead.getOrDefault(list, false);
    }

    /** Counts the mentions of the list that do no more than read it. */
    private int readings(Stmt.Block body, Local list) {
        int[] count = {0};
        Walk.each(
                body,
                statement -> count[0] += statement instanceof Stmt.ForEach loop && is(loop.source(), list) ? 1 : 0,
                expression -> {
                    List<Expr> operands = expression.operands();
                    for (int i = 0; i < operands.size(); i++) {
                        count[0] += is(operands.get(i), list) && onlyReadsOperand(expression, i) ? 1 : 0;
                    }
                });
        return count[0];
    }

    private static boolean is(Expr expression, Local list) {
        return expression instanceof Expr.LocalRef reference && reference.local() == list;
    }

    private boolean onlyReadsOperand(Expr expression, int index) {
        if (expression instanceof Expr.Builtin call) {
            return index == 0 && ONLY_READ_A_LIST.contains(call.operation());
        }
        Member.Function callee = expression instanceof Expr.Call call ? functions.get(call.function()) : null;
        return callee != null && onlyReads(callee.body(), callee.parameters().get(index));
    }
}
