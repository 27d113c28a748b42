package ${package};

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lorax.runtime.Tree;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {
    @Test
    void aTeamCostsWhatAllOfItsMembersEarn() {
        assertEquals(List.of("Bo: 160", "Ed: 60"), Report.teams(Company.sample()));
    }

    @Test
    void theShapeOfATeamTellsItsManagersRole() {
        var boss = Company.sample();
        assertEquals("Bo manages a team", Company.role(boss.child(0)));
        assertEquals("Ed manages nobody", Company.role(boss.child(1)));
    }

    @Test
    void loraxTakesATreeThatJavaBuilt() {
        var boss = Tree.of(new Company.Employee("Flo", 80), Tree.of(new Company.Employee("Gus", 30)));
        assertEquals(110, Company.payroll(boss));
    }
}
