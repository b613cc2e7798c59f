import type { Bytes } from '~/engine/bytes';
import { latin1, readNumber } from '~/formats/image/container';
import { type Kind, kind } from './kind';

const ELF_ROLES = ['file', 'object file', 'executable', 'executable or shared library', 'core dump'];
const ELF_MACHINES: Record<number, string> = {
  3: 'x86',
  8: 'MIPS',
  20: 'PowerPC',
  21: 'PowerPC 64',
  22: 'IBM Z',
  40: 'ARM',
  62: 'x86-64',
  183: 'ARM64',
  243: 'RISC-V',
  247: 'eBPF',
};
const PE_MACHINES: Record<number, string> = { 0x14c: 'x86', 0x1c4: 'ARM', 0x8664: 'x86-64', 0xaa64: 'ARM64' };
const PE_LIBRARY_FLAG = 0x2000;

const forMachine = (name: string, machine: string | undefined) => (machine ? `${name} for ${machine}` : name);

/** An ELF or a Windows program, with the processor that it is for. */
export function identifyProgram(head: Bytes): Kind | undefined {
  if (latin1(head, 0, 4) === '\x7fELF') {
    const field = (at: number) => readNumber(head, at, 2, head[5] === 2 ? 'big' : 'little');
    const name = `ELF ${ELF_ROLES[field(16)] ?? 'file'}`;
    return kind(forMachine(name, ELF_MACHINES[field(18)]), 'elf', 'application/x-elf');
  }
  const header = readNumber(head, 0x3c, 4, 'little');
  if (latin1(head, 0, 2) !== 'MZ' || latin1(head, header, 4) !== 'PE\0\0') return undefined;
  const isLibrary = (readNumber(head, header + 22, 2, 'little') & PE_LIBRARY_FLAG) !== 0;
  const machine = PE_MACHINES[readNumber(head, header + 4, 2, 'little')];
  const name = forMachine(isLibrary ? 'Windows library' : 'Windows executable', machine);
  return kind(name, isLibrary ? 'dll' : 'exe', 'application/vnd.microsoft.portable-executable');
}
