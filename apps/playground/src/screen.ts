/** Read once, to choose starting values that fit the screen. */
export const IS_PHONE = innerWidth < 480;
