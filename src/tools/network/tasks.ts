import type { Context } from '~/engine/context';
import { chooseRange, describeSubnet, splitRange, writeSubnet } from './subnet';

export function survey(
  request: { input: string; address: string; contains: string; extraBits: number },
  { warn }: Context,
) {
  const range = chooseRange(request.input, request.address, warn);
  const subnet = describeSubnet(range, '', warn);
  const parts = request.extraBits > 0 ? splitRange(subnet.cidr, request.extraBits) : [];
  try {
    const { contains } = describeSubnet(range, request.contains, warn);
    return { subnet: { ...subnet, contains }, parts, json: writeSubnet({ ...subnet, contains }) };
  } catch {
    // An address to look for that is half typed should not take the range off the screen.
    return { subnet, parts, json: writeSubnet(subnet) };
  }
}

export type Survey = ReturnType<typeof survey>;
