package org.mixgrid.intent;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import org.junit.jupiter.api.Test;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.intent.device.DeviceFleet;
import org.mixgrid.intent.state.State;
import org.mixgrid.intent.store.Store;

/** Holds the controller's packages to the table in docs/architecture.md. */
class PackagesTest {
  private static final String ROOT = "org.mixgrid.intent";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  @Test
  void eachPackageUsesOnlyWhatItMay() {
    var layers =
        layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .ensureAllClassesAreContainedInArchitecture()
            .layer("services")
            .definedBy(ROOT);
    for (String name :
        List.of("model", "state", "store", "device", "change", "action", "audit", "alarm")) {
      layers = layers.layer(name).definedBy(ROOT + "." + name);
    }
    layers
        .whereLayer("model")
        .mayNotAccessAnyLayer()
        .whereLayer("state")
        .mayOnlyAccessLayers("model")
        .whereLayer("store")
        .mayOnlyAccessLayers("model")
        .whereLayer("device")
        .mayOnlyAccessLayers("model")
        .whereLayer("change")
        .mayOnlyAccessLayers("model", "state", "store", "device")
        .whereLayer("action")
        .mayOnlyAccessLayers("model", "state", "store")
        .whereLayer("alarm")
        .mayOnlyAccessLayers("model", "state")
        .whereLayer("audit")
        .mayOnlyAccessLayers("model", "state", "device")
        .check(CLASSES);
    slices().matching("org.mixgrid.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void actionsAndTheAuditOnlyRead() {
    noClasses()
        .that()
        .resideInAnyPackage("..action", "..audit", "..alarm")
        .should()
        .dependOnClassesThat(belongToAnyOf(State.class, DeviceFleet.class))
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("..action")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(Store.class)
        .check(CLASSES);
  }

  @Test
  void nothingThatRunsUnderTheLockCanReachADevice() {
    noClasses()
        .that()
        .resideInAnyPackage("..state", "..action", "..model", "..alarm")
        .should()
        .dependOnClassesThat(belongToAnyOf(Device.class, DeviceDriver.class))
        .check(CLASSES);
  }

  @Test
  void oneClassOwnsTheThreads() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(ControllerThreads.class)
        .should()
        .dependOnClassesThat(
            belongToAnyOf(Thread.class, Executors.class, ScheduledThreadPoolExecutor.class))
        .check(CLASSES);
  }
}
