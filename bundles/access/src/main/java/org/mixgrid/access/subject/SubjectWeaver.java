package org.mixgrid.access.subject;

import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.osgi.framework.BundleContext;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClass;

/**
 * Karaf 4.4 finds the user with {@code Subject.getSubject}, which throws from Java 23 on. As its
 * classes load, this points that call, and those that set the user, at {@link Subjects}. Its own
 * checks stay as they are, and a call that is missed still throws.
 */
public final class SubjectWeaver implements WeavingHook {
  private static final int FIRST_JAVA = 23;
  private static final Pattern KARAF =
      Pattern.compile("org\\.apache\\.karaf\\.(shell|util\\.jaas|jaas\\.command|bundle)\\..*");
  private static final Set<String> CALLS =
      Set.of(
          "javax/security/auth/Subject.getSubject",
          "org/apache/karaf/util/jaas/JaasHelper.doAs",
          "org/apache/karaf/util/jaas/JaasHelper.runAs");

  private SubjectWeaver() {}

  /** Call this before Karaf's shell starts. */
  public static void install(BundleContext context) {
    if (Runtime.version().feature() >= FIRST_JAVA) {
      context.registerService(WeavingHook.class, new SubjectWeaver(), null);
    }
  }

  @Override
  public void weave(WovenClass woven) {
    if (KARAF.matcher(woven.getClassName()).matches()) {
      ClassWriter writer = new ClassWriter(0);
      Redirection redirection = new Redirection(writer);
      new ClassReader(woven.getBytes()).accept(redirection, 0);
      if (redirection.hasChanged) {
        woven.setBytes(writer.toByteArray());
        woven.getDynamicImports().add(Subjects.class.getPackageName());
      }
    }
  }

  private static final class Redirection extends ClassVisitor {
    boolean hasChanged;

    Redirection(ClassWriter writer) {
      super(Opcodes.ASM9, writer);
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      return new MethodVisitor(
          Opcodes.ASM9, super.visitMethod(access, name, descriptor, signature, exceptions)) {
        @Override
        public void visitMethodInsn(
            int opcode, String owner, String method, String type, boolean isInterface) {
          boolean redirects = CALLS.contains(owner + "." + method);
          hasChanged |= redirects;
          super.visitMethodInsn(
              opcode,
              redirects ? Subjects.class.getName().replace('.', '/') : owner,
              method,
              type,
              isInterface);
        }
      };
    }
  }
}
