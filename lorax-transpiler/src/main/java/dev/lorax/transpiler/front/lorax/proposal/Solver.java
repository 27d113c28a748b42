package dev.lorax.transpiler.front.lorax.proposal;

import dev.lorax.transpiler.ir.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Finds the types of specialisations. Each is checked on trial, round after round, with the guesses of the round before;
 * when its result changes, so are its callers.
 */
final class Solver {
    /** Guesses only go upwards, so a few rounds do. This ends those that a type error makes swing. */
    private static final int MOST_ROUNDS = 100;

    private final Consumer<Specialisation> round;
    private final Map<Specialisation, Integer> rounds = new HashMap<>();
    private final Set<Specialisation> stale = new LinkedHashSet<>();

    /** A round checks a specialisation on trial, and updates its guesses. */
    Solver(Consumer<Specialisation> round) {
        this.round = round;
    }

    /** Brings the guesses of one specialisation up to date with those of its callees. */
    void guess(Specialisation function) {
        if (function.isUnderWay || function.stage == Specialisation.Stage.FIXED) {
            return;
        }
        Type result = function.result;
        function.isUnderWay = true;
        List<Object> before;
        do {
            before = guesses(function);
            stale.remove(function);
            function.callees.clear();
            round.accept(function);
        } while (!guesses(function).equals(before) && rounds.merge(function, 1, Integer::sum) < MOST_ROUNDS);
        function.isUnderWay = false;
        if (!function.result.equals(result) && rounds.getOrDefault(function, 0) < MOST_ROUNDS) {
            stale.addAll(function.callers);
        }
    }

    private static List<Object> guesses(Specialisation function) {
        return List.of(function.variables, function.degrees, function.result);
    }

    /** Gives a specialisation, and all that it calls, their final types. */
    void fix(Specialisation root) {
        List<Specialisation> open;
        do {
            refresh();
            open = reachable(root).stream()
                    .filter(function -> function.stage == Specialisation.Stage.GUESSED)
                    .toList();
            for (Specialisation function : open) {
                function.stage = Specialisation.Stage.SETTLED;
                guess(function);
                refresh();
            }
        } while (!open.isEmpty());
        reachable(root).forEach(function -> function.stage = Specialisation.Stage.FIXED);
    }

    private void refresh() {
        while (!stale.isEmpty()) {
            Specialisation next = stale.iterator().next();
            stale.remove(next);
            guess(next);
        }
    }

    /** Those that are not fixed yet, callees first. */
    private static List<Specialisation> reachable(Specialisation root) {
        List<Specialisation> found = new ArrayList<>();
        collect(root, new HashSet<>(), found);
        return found;
    }

    private static void collect(Specialisation function, Set<Specialisation> seen, List<Specialisation> found) {
        if (function.stage != Specialisation.Stage.FIXED && !function.takesNull() && seen.add(function)) {
            function.callees.forEach(callee -> collect(callee, seen, found));
            found.add(function);
        }
    }
}
