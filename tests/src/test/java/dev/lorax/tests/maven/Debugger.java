package dev.lorax.tests.maven;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.Location;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.StackFrame;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.LaunchingConnector;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.LocatableEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import com.sun.jdi.request.EventRequest;
import com.sun.jdi.request.StepRequest;
import java.util.Map;
import java.util.Objects;

/** Drives a JVM through JDI as a debugger does, naming no stratum: the classes must make Lorax their default. */
final class Debugger implements AutoCloseable {
    private static final long PATIENCE_MILLIS = 60_000;

    private final VirtualMachine vm;
    private final ReferenceType program;
    private ThreadReference thread;

    /** Starts a program, and holds it when its class is loaded. */
    Debugger(String classPath, String className) throws Exception {
        this(classPath, className, className);
    }

    /** The same, for the lines of a class that the program loads later. */
    Debugger(String classPath, String mainClass, String className) throws Exception {
        LaunchingConnector connector = Bootstrap.virtualMachineManager().defaultConnector();
        Map<String, Connector.Argument> arguments = connector.defaultArguments();
        arguments.get("home").setValue(Toolchain.jdk().toString());
        arguments.get("options").setValue("-cp \"" + classPath + "\"");
        arguments.get("main").setValue(mainClass);
        vm = connector.launch(arguments);
        // Until the JVM has reported its start, it may not be suspended yet, and would miss being resumed.
        Objects.requireNonNull(vm.eventQueue().remove(PATIENCE_MILLIS), "the JVM did not start");
        ClassPrepareRequest request = vm.eventRequestManager().createClassPrepareRequest();
        request.addClassFilter(className);
        program = ((ClassPrepareEvent) await(request)).referenceType();
    }

    Location runTo(int line) throws Exception {
        return stopAt(vm.eventRequestManager()
                .createBreakpointRequest(program.locationsOfLine(line).get(0)));
    }

    Location stepOver() throws Exception {
        return stopAt(vm.eventRequestManager().createStepRequest(thread, StepRequest.STEP_LINE, StepRequest.STEP_OVER));
    }

    String variable(String name) throws Exception {
        StackFrame frame = thread.frame(0);
        return frame.getValue(frame.visibleVariableByName(name)).toString();
    }

    private Location stopAt(EventRequest request) throws InterruptedException {
        LocatableEvent event = (LocatableEvent) await(request);
        thread = event.thread();
        return event.location();
    }

    /** Lets the suspended JVM go on until the request is met, which suspends it again. */
    private Event await(EventRequest request) throws InterruptedException {
        request.enable();
        vm.resume();
        while (true) {
            EventSet events = Objects.requireNonNull(vm.eventQueue().remove(PATIENCE_MILLIS), "nothing happened");
            for (Event event : events) {
                if (request.equals(event.request())) {
                    vm.eventRequestManager().deleteEventRequest(request);
                    return event;
                }
            }
        }
    }

    @Override
    public void close() {
        vm.process().destroyForcibly();
    }
}
