// The other half of `lam_seldom` on x86-64: calls the function in %rax, and keeps every general
// register that C would let it change. They wait on the stack, where the collector sees them.
#include "internal.h"

#ifdef LAM_NO_RED_ZONE
__asm__(".pushsection .text\n"
        ".globl lam_call_preserving\n"
        ".hidden lam_call_preserving\n"
        ".type lam_call_preserving, @function\n"
        "lam_call_preserving:\n"
        "  .cfi_startproc\n"
        "  push %rbp\n"
        "  mov %rsp, %rbp\n"
        "  .cfi_def_cfa %rbp, 16\n"
        "  .cfi_offset %rbp, -16\n"
        "  .irp register, rcx, rdx, rsi, rdi, r8, r9, r10, r11\n"
        "  push %\\register\n"
        "  .endr\n"
        "  movq $0, -8(%rsp)\n" // the word that aligning may skip
        "  and $-16, %rsp\n"
        "  call *%rax\n"
        "  lea -64(%rbp), %rsp\n"
        "  .irp register, r11, r10, r9, r8, rdi, rsi, rdx, rcx, rbp\n"
        "  pop %\\register\n"
        "  .endr\n"
        "  ret\n"
        "  .cfi_endproc\n"
        ".size lam_call_preserving, . - lam_call_preserving\n"
        ".popsection\n");
#endif
