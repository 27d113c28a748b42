package dev.lorax.transpiler.front;

import dev.lorax.transpiler.diagnostic.Code;

/** The checker's diagnostics: names from 201, types from 301, degrees from 401, Java from 501, dialects from 601. */
public enum CheckCode implements Code {
    UNKNOWN_NAME(201),
    UNKNOWN_TYPE(202),
    DUPLICATE(203),
    UNKNOWN_MEMBER(204),
    NOT_ACCESSIBLE(205),
    NOT_A_VALUE(206),
    WRONG_PACKAGE(207),
    CLASS_CLASH(208),
    NEWER_LIBRARY(209),
    WRONG_MAIN(210),
    NAME_TOO_LONG(211),
    AMBIGUOUS_NAME(212),

    MISMATCH(301),
    WRONG_OPERAND(302),
    WRONG_ARGUMENTS(303),
    NOT_CALLABLE(304),
    CANNOT_INFER(305),
    IMPOSSIBLE_TYPE(306),
    NOT_ASSIGNABLE(307),
    OUT_OF_RANGE(308),
    NO_VALUE(309),
    NEEDS_TYPE_AT_RUN_TIME(310),
    NOT_ORDERED(311),
    RECORD_HOLDS_ITSELF(312),
    OUTSIDE_LOOP(313),
    WRONG_CONDITION(314),
    RUNS_OFF_END(315),
    WRONG_PATTERN(316),
    MISSING_CASE(317),
    ALREADY_CAUGHT(318),

    WRONG_DEGREE(401),
    DEGREE_MISMATCH(402),

    AMBIGUOUS_CALL(501),
    UNUSABLE_JAVA(502),
    JAVA_SOURCE_ERROR(503),
    RELOCATED_LIBRARY(504),

    NOT_STRICT(601),
    NOT_IN_PROPOSAL(602),
    ENDLESS_SPECIALISATION(603),

    INT_CONDITION(901),
    CHILD_TAKEN(902),
    DIFFERENT_ELEMENTS(903),
    STRINGS_BY_LENGTH(904),
    PARAMETER_ASSIGNED(905),
    SLOT_PAST_DEGREE(906),
    NEVER_CALLED(907),
    CHILD_LOST(908),
    VARIABLE_TAKEN(909),
    ATTACHED_TWICE(910),
    MISSING_RETURN(911),
    ROOT_IS_PARENT(912),
    CLIMBING_BY_CONTENTS(913),
    DIGITS_LOST(914),
    CASE_LEFT_OUT(920),
    UNREACHABLE_ARM(921),
    FAULT_NOT_CAUGHT(922);

    private final int number;

    CheckCode(int number) {
        this.number = number;
    }

    @Override
    public int number() {
        return number;
    }
}
