// Calls a function on another stack. No standard has a way to: musl lacks <ucontext.h>, and macOS
// has withdrawn it. So the two usual processors have a few instructions, and the rest use that.
//
// The registers that a call must keep are saved on the old stack and zeroed, so that the collector
// finds none of the caller's values in them. A debugger is told that the new stack has no caller.
#include "internal.h"

#if defined(__x86_64__) && !defined(LAM_UCONTEXT)

__asm__(".text\n"
        ".p2align 4\n"
        ".globl " LAM_SWITCH_SYMBOL "\n" LAM_SWITCH_SYMBOL ":\n"
        ".cfi_startproc\n"
        ".cfi_undefined %rip\n"
        ".irp kept, rbp, rbx, r12, r13, r14, r15\n"
        "  push %\\kept\n"
        "  xor %\\kept, %\\kept\n"
        ".endr\n"
        "  mov %rsp, %rbx\n"
        "  lea (%rdi, %rsi), %rsp\n"
        "  call *%rdx\n"
        "  mov %rbx, %rsp\n"
        ".irp kept, r15, r14, r13, r12, rbx, rbp\n"
        "  pop %\\kept\n"
        ".endr\n"
        "  ret\n"
        ".cfi_endproc\n");

#elif defined(__aarch64__) && !defined(LAM_UCONTEXT)

__asm__(".text\n"
        ".p2align 4\n"
        ".globl " LAM_SWITCH_SYMBOL "\n" LAM_SWITCH_SYMBOL ":\n"
        ".cfi_startproc\n"
        ".cfi_undefined x30\n"
        ".irp kept, d15, d14, d13, d12, d11, d10, d9, d8\n"
        "  str \\kept, [sp, #-16]!\n"
        "  fmov \\kept, xzr\n"
        ".endr\n"
        ".irp kept, x30, x29, x28, x27, x26, x25, x24, x23, x22, x21, x20, x19\n"
        "  str \\kept, [sp, #-16]!\n"
        "  mov \\kept, #0\n"
        ".endr\n"
        "  mov x19, sp\n"
        "  add x0, x0, x1\n"
        "  mov sp, x0\n"
        "  blr x2\n"
        "  mov sp, x19\n"
        ".irp kept, x19, x20, x21, x22, x23, x24, x25, x26, x27, x28, x29, x30, "
        "d8, d9, d10, d11, d12, d13, d14, d15\n"
        "  ldr \\kept, [sp], #16\n"
        ".endr\n"
        "  ret\n"
        ".cfi_endproc\n");

#else

#include <ucontext.h>

// The registers are as they were at the first call, before any value was made.
void lam_call_on(char *stack, size_t size, void (*function)(void)) {
  static ucontext_t callee;
  if (callee.uc_link == NULL)
    getcontext(&callee);
  ucontext_t caller;
  callee.uc_stack = (stack_t){.ss_sp = stack, .ss_size = size};
  callee.uc_link = &caller;
  makecontext(&callee, function, 0);
  swapcontext(&caller, &callee);
}

#endif
