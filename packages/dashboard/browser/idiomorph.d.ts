declare module "idiomorph" {
  export const Idiomorph: {
    morph(
      node: Element,
      markup: string,
      options: {
        morphStyle: "innerHTML";
        ignoreActiveValue: boolean;
        callbacks: { beforeAttributeUpdated(name: string): boolean };
      },
    ): void;
  };
}
