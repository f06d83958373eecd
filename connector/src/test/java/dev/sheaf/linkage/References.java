package dev.sheaf.linkage;

import java.util.HashMap;
import java.util.Map;
import org.apache.xbean.asm9.Handle;
import org.apache.xbean.asm9.Label;
import org.apache.xbean.asm9.MethodVisitor;
import org.apache.xbean.asm9.Opcodes;
import org.apache.xbean.asm9.Type;
import org.apache.xbean.asm9.commons.AnalyzerAdapter;
import org.apache.xbean.asm9.tree.MethodNode;

/** Tells the linker of each class and member that a method's code names. */
final class References extends MethodVisitor {
  private static final String SCALA = "dev/sheaf/spark/bridge/Scala";

  private final Linker linker;

  /** Knows the types on the stack before each instruction. */
  private AnalyzerAdapter frame;

  /** By place on the stack. The length of an array stays at the place that the array takes. */
  private final Map<Integer, Object> constants = new HashMap<>();

  private References(Linker linker) {
    super(Opcodes.ASM9);
    this.linker = linker;
  }

  static MethodVisitor of(String owner, MethodNode method, Linker linker) {
    References references = new References(linker);
    references.frame =
        new AnalyzerAdapter(owner, method.access, method.name, method.desc, references);
    return references.frame;
  }

  @Override
  public void visitInsn(int opcode) {
    if (opcode >= Opcodes.ICONST_0 && opcode <= Opcodes.ICONST_5) {
      constants.put(frame.stack.size(), opcode - Opcodes.ICONST_0);
    }
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    if (opcode != Opcodes.NEWARRAY) {
      constants.put(frame.stack.size(), operand);
    }
  }

  @Override
  public void visitLdcInsn(Object value) {
    constants.put(frame.stack.size(), value);
    if (value instanceof Type type) {
      linker.type(type);
    }
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    linker.type(Type.getObjectType(type));
  }

  @Override
  public void visitTryCatchBlock(Label start, Label end, Label handler, String type) {
    if (type != null) {
      linker.type(Type.getObjectType(type));
    }
  }

  @Override
  public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
    linker.field(
        owner, name, descriptor, opcode == Opcodes.GETSTATIC || opcode == Opcodes.PUTSTATIC);
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean onInterface) {
    linker.method(owner, name, descriptor, opcode == Opcodes.INVOKESTATIC, onInterface);
    if (owner.equals(SCALA) && name.equals("call")) {
      int target = frame.stack.size() - 3;
      linker.byName(
          (String) frame.stack.get(target),
          (String) constants.get(target + 1),
          (Integer) constants.get(target + 2));
    }
  }

  @Override
  public void visitInvokeDynamicInsn(
      String name, String descriptor, Handle bootstrap, Object... arguments) {
    linker.type(Type.getType(descriptor));
    if (bootstrap.getOwner().endsWith("/LambdaMetafactory")) {
      String implemented = Type.getReturnType(descriptor).getInternalName();
      linker.method(implemented, name, ((Type) arguments[0]).getDescriptor(), false, true);
      Handle body = (Handle) arguments[1];
      linker.method(
          body.getOwner(),
          body.getName(),
          body.getDesc(),
          body.getTag() == Opcodes.H_INVOKESTATIC,
          body.isInterface());
    }
  }
}
