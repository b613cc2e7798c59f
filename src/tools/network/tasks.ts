import type { Context } from '~/engine/context';
import { describeSubnet, splitRange, writeSubnet } from './subnet';

export function survey(request: { input: string; contains: string; extraBits: number }, { warn }: Context) {
  const subnet = describeSubnet(request.input, '', warn);
  const parts = request.extraBits > 0 ? splitRange(subnet.cidr, request.extraBits) : [];
  try {
    const { contains } = describeSubnet(request.input, request.contains, warn);
    return { subnet: { ...subnet, contains }, parts, json: writeSubnet({ ...subnet, contains }) };
  } catch {
    // An address to look for that is half typed should not take the range off the screen.
    return { subnet, parts, json: writeSubnet(subnet) };
  }
}

export type Survey = ReturnType<typeof survey>;
