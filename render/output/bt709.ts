// BT.709 in limited range (luma 16 to 235, chroma 16 to 240), in fixed point with 16 bits of fraction.
const KR = 0.2126;
const KB = 0.0722;
const fixed = (weight: number, range: number): number => Math.round(((weight * range) / 255) * 2 ** 16);

export const Y_R = fixed(KR, 219);
export const Y_G = fixed(1 - KR - KB, 219);
export const Y_B = fixed(KB, 219);
// Green takes what is left, so that every grey has a chroma of exactly 128.
export const U_B = fixed(0.5, 224);
export const U_R = fixed(-KR / (2 - 2 * KB), 224);
export const U_G = -U_B - U_R;
export const V_R = fixed(0.5, 224);
export const V_B = fixed(-KB / (2 - 2 * KR), 224);
export const V_G = -V_R - V_B;
