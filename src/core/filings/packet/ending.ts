/** Also how a packet is known when it comes back to be read. */
export const PACKET_ENDING = 'After filing, record the receipt and its number in goodstanding.';
