/** The functions that every program can call. No name in a source file has a dot, so none can clash with them. */

export const READ = "runtime.read";
export const PRINT_INT = "runtime.print_int";
export const PRINT_BOOL = "runtime.print_bool";
export const DIVIDE_BY_ZERO = "runtime.divide_by_zero";

export const NO_NUMBER = "read() found no number that fits in 64 bits";
export const ZERO_DIVISOR = "division by zero";

export function isRuntime(name: string): boolean {
  return [READ, PRINT_INT, PRINT_BOOL, DIVIDE_BY_ZERO].includes(name);
}

/** Follows the program in its file. It calls the C library, and ERANGE is 34 on Linux. */
export const RUNTIME_ASSEMBLY = String.raw`
    .globl main
main:
    subq $8, %rsp
    call fn_main
    xorl %eax, %eax
    addq $8, %rsp
    ret

${PRINT_INT}:
    movq %rdi, %rsi
    leaq runtime.int_line(%rip), %rdi
    xorl %eax, %eax
    jmp printf@PLT

${PRINT_BOOL}:
    testq %rdi, %rdi
    leaq runtime.true(%rip), %rdi
    leaq runtime.false(%rip), %rax
    cmovz %rax, %rdi
    jmp puts@PLT

${READ}:
    subq $24, %rsp
    call __errno_location@PLT
    movl $0, (%rax)
    movq %rax, 8(%rsp)
    leaq runtime.int(%rip), %rdi
    movq %rsp, %rsi
    xorl %eax, %eax
    call scanf@PLT
    leaq runtime.no_number(%rip), %rsi
    cmpl $1, %eax
    jne runtime.fail
    movq 8(%rsp), %rax
    cmpl $34, (%rax)
    je runtime.fail
    movq (%rsp), %rax
    addq $24, %rsp
    ret

${DIVIDE_BY_ZERO}:
    subq $8, %rsp
    leaq runtime.zero_divisor(%rip), %rsi
runtime.fail:
    movl $2, %edi
    xorl %eax, %eax
    call dprintf@PLT
    movl $1, %edi
    call exit@PLT

    .section .rodata
runtime.int:          .string "%ld"
runtime.int_line:     .string "%ld\n"
runtime.true:         .string "true"
runtime.false:        .string "false"
runtime.no_number:    .string "error: ${NO_NUMBER}\n"
runtime.zero_divisor: .string "error: ${ZERO_DIVISOR}\n"

    .section .note.GNU-stack, "", @progbits
`;
