export const triangulationsPaper = (section: string): string =>
  `Aichholzer, Bremner, Demaine, Hurtado, Kranakis, Krasser, Ramaswami, Sethia and Urrutia, “Playing with Triangulations”, section ${section}.`;

export const swapPaper =
  'Kraaijer, van Kreveld, Meulemans and van Renssen, “Geometry and Generation of a New Graph Planarity Game”, 2019.';
